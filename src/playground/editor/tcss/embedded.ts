import { parser } from "@lezer/javascript";
import type { Diagnostic, Range } from "../../../framework/tcss/diagnostics.ts";
import { parseStylesheet } from "../../../framework/tcss/parser.ts";
import type { Variables } from "../../../framework/text/style-parser.ts";

/** TCSS that stands at `offset` in a file. */
export interface Sheet {
  readonly offset: number;
  /** As long as it is in the file: escapes and holes are blanked out. */
  readonly text: string;
  /** Where `${…}` stands in `text`. */
  readonly holes: readonly Range[];
}

/** The source of a regular expression for the start of a field that holds a stylesheet, up to its quote. */
export const STYLESHEET_FIELD = String.raw`static\s+(?:override\s+)?(?:readonly\s+)?(?:css|defaultCss)\s*(?::\s*string\s*)?=\s*`;

const typescript = parser.configure({ dialect: "ts" });
const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** The stylesheets in the `static css` and `static defaultCss` fields of TypeScript code. */
export function embeddedSheets(code: string): Sheet[] {
  const fields = [...code.matchAll(new RegExp(`${STYLESHEET_FIELD}(?=[\`"'])`, "g"))];
  if (fields.length === 0) return [];
  const tree = typescript.parse(code);
  return fields.flatMap((field) => {
    const quote = field.index + field[0].length;
    const node = tree.resolveInner(quote, 1);
    // Not code after all, but a comment or a string; or only a part of a longer expression.
    if (node.from !== quote || !/String$/.test(node.name) || node.parent?.name !== "PropertyDeclaration") return [];
    const offset = quote + 1;
    const isClosed = node.to > offset && code[node.to - 1] === code[quote];
    const holes = node.getChildren("Interpolation").map(({ from, to }) => ({ start: from - offset, end: to - offset }));
    const text = holes
      .reduce(
        (rest, { start, end }) => rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end),
        code.slice(offset, node.to - Number(isClosed)),
      )
      .replace(/\\(?:(n)|[rt\n]|([$"'`]))/g, (_escape, newLine, kept = " ") => (newLine ? " \n" : ` ${kept}`));
    return [{ offset, text, holes }];
  });
}

/** The statement around a hole, whose meaning only running the code would tell. */
function statementAround(text: string, hole: Range): Range {
  const start = Math.max(...[";", "{", "}"].map((mark) => text.lastIndexOf(mark, hole.start))) + 1;
  const length = text.slice(hole.end).search(/[;{}]|$/);
  return { start, end: hole.end + length };
}

/** What the framework's parser says of a sheet, at offsets in its file. */
export function checkSheet({ offset, text, holes }: Sheet, variables: Variables): Diagnostic[] {
  const unknown = holes.map((hole) => statementAround(text, hole));
  const firstWhole = unknown.find(({ start }, at) => text.slice(start, holes[at].start).trim() === "");
  const mayBeDefined = ({ start, end }: Range): boolean =>
    firstWhole !== undefined && start > firstWhole.start && /^\$[\w-]+$/.test(text.slice(start, end));
  const shift = <T extends Range>(range: T): T => ({ ...range, start: range.start + offset, end: range.end + offset });
  return parseStylesheet(text, variables)
    .diagnostics.filter((found) => !mayBeDefined(found))
    .filter((found) => !unknown.some(({ start, end }) => found.start <= end && found.end > start))
    .map((found) => ({ ...shift(found), fix: found.fix && shift(found.fix) }));
}
