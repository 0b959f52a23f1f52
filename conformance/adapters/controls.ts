import type { Adapters } from "../case.ts";

export const controlsAdapters: Adapters = {};
