import { Content } from "../../text/content.ts";
import { MarkupError } from "../../text/markup.ts";
import { isRenderable, type Renderable } from "../../text/renderable.ts";

/** Reads an item's text. Items are often data, and are read only when drawn, so faulty markup shows as it is. */
export function itemContent(value: unknown, markup: boolean): Content {
  if (value instanceof Content) return value;
  if (typeof value !== "string") return new Content(String(value ?? ""));
  try {
    return Content.from(value, markup);
  } catch (error) {
    if (error instanceof MarkupError) return new Content(value);
    throw error;
  }
}

/** Like `itemContent`, but lets any renderable through. */
export function itemRenderable(value: unknown, markup: boolean): Renderable {
  return isRenderable(value) ? value : itemContent(value, markup);
}
