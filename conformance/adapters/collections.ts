import type { Adapters } from "../case.ts";

export const collectionsAdapters: Adapters = {};
