import { Content } from "../text/content.ts";
import { isRenderable, type Renderable } from "../text/renderable.ts";
import { highlightValues } from "./highlighter.ts";
import { PrettyValue } from "./pretty.ts";
import { richMarkup } from "./rich-style.ts";
import { Text } from "./text.ts";

/** What a log or a console shows for a value: a string as text, a renderable as it is, and the rest pretty-printed. */
export function toPrintable(value: unknown, markup: boolean, highlight: boolean): Renderable {
  if (value instanceof Content) return new Text(value);
  if (typeof value !== "string") return isRenderable(value) ? value : new PrettyValue(value);
  const content = markup ? richMarkup(value) : new Content(value);
  return new Text(highlight ? highlightValues(content) : content);
}
