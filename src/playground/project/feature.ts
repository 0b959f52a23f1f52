import { embedMode } from "../embed/mode.ts";
import type { Feature } from "../feature.ts";
import { eraseDeleted } from "./database.ts";
import { replayJournals } from "./journal.ts";
import { openAddresses } from "./routes.ts";
import { followOtherTabs } from "./savers.ts";
import { watchStorage } from "./storage-status.ts";

export default {
  start() {
    if (!embedMode) followOtherTabs();
    return openAddresses();
  },
  afterFirstFrame: () => embedMode || watchStorage(replayJournals().then(() => eraseDeleted())),
  items: [
    { slot: "toolbar-start", order: 10, load: () => import("./ui/project-menu.tsx") },
    { slot: "banner", order: 10, embed: "also", load: () => import("./ui/banners.tsx") },
  ],
} satisfies Feature;
