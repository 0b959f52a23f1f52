/** Loads each heavy part. Builds split them off here; the playground's sandbox fetches them from the page. */
export const importers = {
  markdown: () => import("./markdown.ts"),
  grammars: () => import("./grammars.ts"),
};
