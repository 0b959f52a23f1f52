import { Content } from "../../text/content.ts";
import type { Span } from "../../text/markup.ts";
import { Strip } from "../../text/strip.ts";
import { Style } from "../../text/style.ts";
import { parseStyle, type Variables } from "../../text/style-parser.ts";
import { indexAfter } from "../editing/clusters.ts";
import { inOrder, type TextLocation } from "./document.ts";
import type { TextEditor } from "./text-editor.ts";
import type { TextAreaTheme } from "./themes.ts";
import type { Section } from "./wrapped-document.ts";

const THEME_KEYS = {
  cursor: "cursorStyle",
  "cursor-gutter": "cursorLineGutterStyle",
  "cursor-line": "cursorLineStyle",
  gutter: "gutterStyle",
  "matching-bracket": "bracketMatchingStyle",
  selection: "selectionStyle",
} as const;

/** What decides the look of the rows, besides the widget's text and selection. */
export interface RowState {
  readonly theme: TextAreaTheme;
  readonly variables: Variables;
  readonly drawsCursor: boolean;
  readonly shadesCursorLine: boolean;
  /** The bracket at the cursor and its partner. */
  readonly brackets: readonly TextLocation[];
  readonly suggestion: string;
}

/** The style of a part: the theme's if it has one, else that of the component class. */
export function partStyle(area: TextEditor, state: RowState, part: keyof typeof THEME_KEYS): Style {
  const themed = state.theme[THEME_KEYS[part]];
  if (themed) return parseStyle(themed, state.variables);
  const name = `text-area--${part}`;
  const style = area.getComponentStyle(name);
  // A part without a colour of its own leaves the text's as it is.
  return area.getComponentStyles(name).color ? style : new Style(undefined, style.background, style.on);
}

/** Draws one row. `line` is the whole line, and `syntax` holds the styles of its tokens. */
export function drawRow(
  area: TextEditor,
  state: RowState,
  section: Section,
  line: Content,
  syntax: readonly Span[],
): Strip {
  const { row, start, end, isLast } = section;
  const { selection, gutterWidth } = area;
  const [top, bottom] = inOrder(selection.start, selection.end);
  const [cursorRow, cursorColumn] = selection.end;
  const isShaded = row === cursorRow && state.shadesCursorLine;
  const style = (part: keyof typeof THEME_KEYS): Style => partStyle(area, state, part);

  let text = line.slice(start, end).pad(0, isLast ? 1 : 0);
  const overlays: Span[] = [];
  if (!selection.isEmpty && row >= top[0] && row <= bottom[0]) {
    const [from, to] = [row === top[0] ? top[1] : 0, row === bottom[0] ? bottom[1] : line.length];
    if (line.length === 0 && row !== cursorRow) text = Content.styled("▌", new Style(style("selection").background));
    else overlays.push({ start: from, end: to, style: style("selection") });
  }
  for (const span of syntax) overlays.push(span);
  for (const [bracketRow, column] of state.brackets)
    if (bracketRow === row) overlays.push({ start: column, end: column + 1, style: style("matching-bracket") });
  const spans = overlays
    .map((span) => ({ ...span, start: Math.max(span.start, start) - start, end: Math.min(span.end, end) - start }))
    .filter((span) => span.start < span.end);
  text = new Content(text.plain, [...text.spans, ...spans]);

  const cursor = cursorColumn - start;
  if (row === cursorRow && cursor >= 0 && cursor < text.length) {
    if (state.suggestion) {
      const offered = Content.styled(
        state.suggestion.split("\n")[0],
        area.getComponentPartialStyle("text-area--suggestion"),
      );
      text = Content.assemble(text.slice(0, cursor), offered, text.slice(cursor));
    }
    if (state.drawsCursor) text = text.stylize(style("cursor"), cursor, indexAfter(text.plain, cursor));
  }

  const width = area._layout.windowSize.width - gutterWidth;
  const strip = text
    .expandTabs(area.indentWidth)
    .toStrip(state.variables)
    .crop(area.scrollX, area.scrollX + width)
    .adjustCellLength(Math.max(0, width))
    .applyStyle(isShaded ? style("cursor-line") : Style.none);
  if (gutterWidth === 0) return strip;
  const number = start === 0 ? String(row + area.lineNumberStart) : "";
  return Strip.join([
    Strip.of(`${number}  `.padStart(gutterWidth), style(isShaded ? "cursor-gutter" : "gutter")),
    strip,
  ]);
}
