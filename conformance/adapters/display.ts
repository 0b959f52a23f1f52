import type { RenderResult } from "cellwork";
import type { Adapters } from "../case.ts";

/** A case's `content`: markup, or the description of a renderable. */
export function toContent(content: unknown): RenderResult {
  return content as string;
}

export const displayAdapters: Adapters = {};
