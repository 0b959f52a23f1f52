import type { PackageOptions } from "../../live/index.ts";

/** What apps and their tests can import, besides Cellwork. */
export const packages: PackageOptions["packages"] = { zod: () => import("zod") };
