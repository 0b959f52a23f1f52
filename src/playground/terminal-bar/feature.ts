import type { Feature } from "../feature.ts";

export default {
  items: [{ slot: "terminal-bar", order: 50, load: () => import("./terminal-bar.tsx") }],
} satisfies Feature;
