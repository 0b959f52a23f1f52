// Finds the running app's rules in the project's files as they are now, which may be ahead of the app.
import { parser } from "@lezer/javascript";
import type { Declaration } from "../../../framework/tcss/declaration.ts";
import type { Range } from "../../../framework/tcss/diagnostics.ts";
import { type ParsedStylesheet, parseStylesheet, type Rule } from "../../../framework/tcss/parser.ts";
import { positionAt } from "../../../framework/text/position.ts";
import type { Variables } from "../../../framework/text/style-parser.ts";
import { headOf } from "../../../sandbox/channels/inspector/head.ts";
import type { DeclarationRow, RuleRow, SheetRow } from "../../../sandbox/channels/inspector.ts";
import type { SourceLocation } from "../../../sandbox/problem.ts";
import { embeddedSheets, type Sheet } from "../../editor/tcss/embedded.ts";
import type { Files } from "../../project/files.ts";

/** A stylesheet of the user's: a whole file, or a string in code. */
export interface PlacedSheet extends Sheet {
  readonly file: string;
  /** The file's whole text. */
  readonly code: string;
  /** The quote around a string. */
  readonly quote?: string;
  readonly parsed: ParsedStylesheet;
}

export interface ClassBody extends Range {
  readonly name: string | undefined;
  readonly isDefaultExport: boolean;
}

const isCode = (file: string): boolean => /\.[cm]?[jt]s$/.test(file);

/** The classes in TypeScript code, each from its `{` to its `}`. */
export function classBodies(code: string): ClassBody[] {
  const bodies: ClassBody[] = [];
  parser
    .configure({ dialect: "ts" })
    .parse(code)
    .iterate({
      enter({ name, node }) {
        if (name !== "ClassBody") return;
        const id = node.parent?.getChild("VariableDefinition");
        const isDefaultExport = node.parent?.prevSibling?.name === "default";
        bodies.push({
          name: id ? code.slice(id.from, id.to) : undefined,
          isDefaultExport,
          start: node.from,
          end: node.to,
        });
      },
    });
  return bodies;
}

/** The strings that could be `Owner.css` or `Owner.defaultCss`. */
function inField(code: string, owner: string, field: string): Sheet[] {
  if (!code.includes(owner) || !code.includes(field)) return [];
  const bodies = classBodies(code);
  return embeddedSheets(code).filter(({ offset }) => {
    const name = /(\w+)\s*(?::\s*string\s*)?=\s*$/.exec(code.slice(Math.max(0, offset - 100), offset - 1))?.[1];
    return name === field && bodies.findLast(({ start, end }) => start < offset && offset < end)?.name === owner;
  });
}

/** The string that holds exactly this text, as when a constant is shared between classes. */
function asString(code: string, text: string): Sheet[] {
  const found = ["`", '"', "'"].map((quote) => code.indexOf(quote + text + quote)).find((at) => at >= 0);
  return found === undefined ? [] : [{ offset: found + 1, text, holes: [] }];
}

export function placeSheet(files: Files, { path, text }: SheetRow, variables: Variables): PlacedSheet | undefined {
  const place = (file: string, sheet: Sheet): PlacedSheet => ({
    ...sheet,
    file,
    code: files[file],
    quote: isCode(file) ? files[file][sheet.offset - 1] : undefined,
    parsed: parseStylesheet(sheet.text, variables),
  });
  if (Object.hasOwn(files, path) && !isCode(path)) return place(path, { offset: 0, text: files[path], holes: [] });
  if (text === undefined) return undefined;
  const [owner, field = ""] = path.split(/[. ]/);
  const search = (find: (code: string) => Sheet[]): PlacedSheet[] =>
    Object.keys(files).flatMap((file) => (isCode(file) ? find(files[file]).map((sheet) => place(file, sheet)) : []));
  const fields = search((code) => inField(code, owner, field));
  // Classes may share a name, and then only the text tells them apart.
  const isOnlyOne = fields.length === 1;
  return fields.find((sheet) => isOnlyOne || sheet.text === text) ?? search((code) => asString(code, text))[0];
}

export function rulesWithHead({ parsed }: PlacedSheet, head: string): Rule[] {
  return parsed.rules.filter((rule) => headOf(rule) === head);
}

export function findRule(sheet: PlacedSheet, { head, nth }: RuleRow): Rule | undefined {
  return rulesWithHead(sheet, head)[nth];
}

export function findDeclaration(rule: Rule, { name, nth }: DeclarationRow): Declaration | undefined {
  return rule.declarations.filter((each) => each.name === name)[nth];
}

export function locationOf({ file, code, offset }: PlacedSheet, { start }: Range): SourceLocation {
  return { file, ...positionAt(code, offset + start) };
}
