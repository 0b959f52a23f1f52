import type { Feature } from "../feature.ts";

export default {
  items: [{ slot: "toolbar-start", order: 70, load: () => import("./reference-button.tsx") }],
  sidePanels: [{ id: "reference", title: "Reference", load: () => import("./reference-panel.tsx") }],
} satisfies Feature;
