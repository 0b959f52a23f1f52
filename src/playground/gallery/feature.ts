import type { Feature } from "../feature.ts";

export default {
  items: [{ slot: "toolbar-start", order: 60, load: () => import("./examples-menu.tsx") }],
} satisfies Feature;
