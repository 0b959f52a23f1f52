import type { Feature } from "../feature.ts";

export default {
  sidePanels: [{ id: "reference", title: "Reference", load: () => import("./reference-panel.tsx") }],
} satisfies Feature;
