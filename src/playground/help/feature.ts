import type { Feature } from "../feature.ts";

export default {
  items: [{ slot: "toolbar-end", order: 40, load: () => import("./help-button.tsx") }],
} satisfies Feature;
