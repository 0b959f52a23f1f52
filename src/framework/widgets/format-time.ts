const two = (value: number): string => String(value).padStart(2, "0");
const named = (options: Intl.DateTimeFormatOptions) => (date: Date) => date.toLocaleDateString("en-US", options);

const CODES: Readonly<Record<string, (date: Date) => string>> = {
  H: (date) => two(date.getHours()),
  I: (date) => two(date.getHours() % 12 || 12),
  M: (date) => two(date.getMinutes()),
  S: (date) => two(date.getSeconds()),
  p: (date) => (date.getHours() < 12 ? "AM" : "PM"),
  d: (date) => two(date.getDate()),
  m: (date) => two(date.getMonth() + 1),
  y: (date) => two(date.getFullYear() % 100),
  Y: (date) => String(date.getFullYear()),
  a: named({ weekday: "short" }),
  A: named({ weekday: "long" }),
  b: named({ month: "short" }),
  B: named({ month: "long" }),
  R: (date) => formatTime(date, "%H:%M"),
  T: (date) => formatTime(date, "%H:%M:%S"),
  X: (date) => formatTime(date, "%T"),
  "%": () => "%",
};

/** Local time in the common `strftime` codes. Unknown codes stay as they are. */
export function formatTime(date: Date, format: string): string {
  return format.replace(/%(.)/g, (code, letter: string) => CODES[letter]?.(date) ?? code);
}
