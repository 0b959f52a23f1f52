import type { Feature } from "../feature.ts";

export default {
  items: [{ slot: "toolbar-start", order: 60, load: () => import("./gallery-button.tsx") }],
} satisfies Feature;
