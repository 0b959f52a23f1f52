import type { Feature } from "../feature.ts";

export default {
  panels: [{ id: "inspector", title: "Inspector", order: 10, load: () => import("./inspector-panel.tsx") }],
  items: [{ slot: "terminal-overlay", load: () => import("./overlay.tsx") }],
} satisfies Feature;
