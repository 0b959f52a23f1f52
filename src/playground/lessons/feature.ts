import type { Feature } from "../feature.ts";
import { addRoute } from "../project/router.ts";

addRoute({
  pattern: /^(tutorial|workshop|lessons|teach)\b/,
  open: async (hash, signal) => (await import("./routes.ts")).visit(hash, signal),
});

export default {
  items: [
    { slot: "toolbar-start", order: 70, load: () => import("./ui/learn-button.tsx") },
    { slot: "banner", order: 90, load: () => import("./ui/extras.tsx") },
  ],
  sidePanels: [
    { id: "learn", title: "Lesson", load: () => import("./learn/learn-panel.tsx") },
    { id: "teach", title: "Workshop", load: () => import("./teach/teach-panel.tsx") },
  ],
} satisfies Feature;
