import type { Feature } from "../feature.ts";

export default {
  items: [{ slot: "toolbar-end", order: 80, load: () => import("./share-button.tsx") }],
} satisfies Feature;
