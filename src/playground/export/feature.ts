import type { Feature } from "../feature.ts";

export default {
  items: [{ slot: "toolbar-end", order: 70, load: () => import("./export-button.tsx") }],
} satisfies Feature;
