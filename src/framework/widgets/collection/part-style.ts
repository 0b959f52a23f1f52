import type { Widget } from "../../app/widget.ts";
import { Style } from "../../text/style.ts";

/** A component's solid colours and the attributes that it adds. Laid over text, it leaves that text's own attributes on. */
export function partStyle(widget: Widget, ...names: string[]): Style {
  const { color, background, on } = widget.getComponentStyle(...names);
  return new Style(color && background?.plus(color), background, on);
}
