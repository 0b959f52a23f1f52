import { type editor, Range } from "monaco-editor/editor";
import type { Range as Offsets } from "../../../framework/tcss/diagnostics.ts";
import type { Span } from "../typescript/compiler.ts";

/** The lines and columns of a stretch of UTF-16 offsets. */
export function rangeIn(model: editor.ITextModel, stretch: Offsets | Span): Range {
  const end = "end" in stretch ? stretch.end : stretch.start + stretch.length;
  return Range.fromPositions(model.getPositionAt(stretch.start), model.getPositionAt(end));
}
