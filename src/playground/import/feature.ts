import type { Feature } from "../feature.ts";

export default {
  items: [
    { slot: "overlay", load: () => import("./drop-target.tsx") },
    { slot: "banner", order: 20, load: () => import("./python-banner.tsx") },
  ],
} satisfies Feature;
