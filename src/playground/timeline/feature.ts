import type { Feature } from "../feature.ts";
import { startRecording } from "./store.ts";

export default {
  start: startRecording,
  items: [{ slot: "terminal-overlay", load: () => import("./paused-notice.tsx") }],
  panels: [{ id: "timeline", title: "Timeline", order: 15, load: () => import("./timeline-panel.tsx") }],
} satisfies Feature;
