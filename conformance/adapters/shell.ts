import type { Adapters } from "../case.ts";

export const shellAdapters: Adapters = {};
