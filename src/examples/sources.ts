/** The files of every example but the first. They are small, so one request brings them all. */
export const sources: Record<string, string> = import.meta.glob<string>(
  ["./*/**", "!./welcome/**", "!**/example.json"],
  { eager: true, query: "?raw", import: "default" },
);
