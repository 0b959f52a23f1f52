import type { Feature } from "../feature.ts";

export default {
  items: [{ slot: "toolbar-end", order: 95, load: () => import("./settings-menu.tsx") }],
} satisfies Feature;
