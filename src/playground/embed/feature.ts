import type { Feature } from "../feature.ts";
import { setLayout } from "../layout/store.ts";
import { embedMode } from "./mode.ts";

export default {
  start() {
    if (embedMode) setLayout({ embed: true, showEditor: embedMode.editor });
  },
  items: [{ slot: "terminal-bar", embed: "only", load: () => import("./open-button.tsx") }],
} satisfies Feature;
