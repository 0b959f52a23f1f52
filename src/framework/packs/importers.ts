/** Loads each heavy part. The playground's sandbox build replaces this one module, to fetch them from the page. */
export const importers = {
  markdown: () => import("./markdown.ts"),
  grammars: () => import("./grammars.ts"),
};
