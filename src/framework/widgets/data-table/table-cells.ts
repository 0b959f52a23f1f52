import { Content } from "../../text/content.ts";
import { isRenderable, type Renderable, type RenderContext } from "../../text/renderable.ts";
import { itemContent } from "../collection/item-text.ts";

/** The width on offer to a renderable in a column that fits its content. */
const AVAILABLE_WIDTH = 80;

/** Printable ASCII without `[` and `\`: a cell for each character, and no markup. */
function isSimple(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code > 0x7e || code === 0x5b || code === 0x5c) return false;
  }
  return true;
}

function numberText(value: number): string {
  return Number.isInteger(value) ? String(value) : value.toFixed(2);
}

/** A cell's text if it needs neither measuring nor parsing, as most do not. */
export function simpleText(value: unknown): string | undefined {
  if (typeof value === "string") return isSimple(value) ? value : undefined;
  if (typeof value === "number") return numberText(value);
  return value === undefined || value === null ? "" : undefined;
}

/** What a cell shows. A row one line high shows only the first line of a text. */
export function cellRenderable(value: unknown, markup: boolean, isOneLine: boolean): Renderable {
  if (isRenderable(value) && !(value instanceof Content)) return value;
  const content = itemContent(typeof value === "number" ? numberText(value) : value, markup);
  return isOneLine ? content.lines[0] : content;
}

export function cellWidth(value: unknown, markup: boolean, isOneLine: boolean, context: () => RenderContext): number {
  return simpleText(value)?.length ?? cellRenderable(value, markup, isOneLine).measureWidth(context(), AVAILABLE_WIDTH);
}

const isNumeric = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "bigint" || typeof value === "boolean" || value instanceof Date;

/** Numbers and dates come first, then texts, then empty cells. */
function rank(value: unknown): number {
  return value === undefined || value === null || Number.isNaN(value) ? 2 : isNumeric(value) ? 0 : 1;
}

/** Orders any two values; arrays item by item. */
export function compareCells(a: unknown, b: unknown): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let at = 0; at < a.length && at < b.length; at++) {
      const order = compareCells(a[at], b[at]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  const kind = rank(a);
  if (kind !== rank(b) || kind === 2) return kind - rank(b);
  const [first, second] = kind === 0 ? [a as number, b as number] : [String(a), String(b)];
  return first < second ? -1 : first > second ? 1 : 0;
}
