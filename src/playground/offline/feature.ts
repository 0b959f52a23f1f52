import { embedMode } from "../embed/mode.ts";
import type { Feature } from "../feature.ts";

export default {
  // An embed must not fill the visitor's storage, or download an editor that it does not show.
  afterFirstFrame: async () => import.meta.env.PROD && !embedMode && (await import("./updates.ts")).startOffline(),
  items: [{ slot: "banner", order: 90, load: () => import("./update-banner.tsx") }],
} satisfies Feature;
