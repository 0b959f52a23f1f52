// Works out what an edit in the inspector does to the project's files. It throws the reason for a refusal.
import type { Fix } from "../../../framework/tcss/diagnostics.ts";
import { parseStylesheet, type Rule } from "../../../framework/tcss/parser.ts";
import { parseSelectors } from "../../../framework/tcss/selector.ts";
import type { Variables } from "../../../framework/text/style-parser.ts";
import type { DeclarationRow, NodeDetails, RuleRow } from "../../../sandbox/channels/inspector.ts";
import type { Files } from "../../project/files.ts";
import { classBodies, findDeclaration, findRule, type PlacedSheet, placeSheet, rulesWithHead } from "./places.ts";
import {
  addDeclaration,
  addRule,
  applyFix,
  changeDeclaration,
  lineEndOf,
  type NewDeclaration,
  removeDeclaration,
} from "./sheet-edits.ts";

export interface Project {
  readonly files: Files;
  readonly variables: Variables;
  readonly details: Pick<NodeDetails, "sheets" | "stylesheet" | "appClass">;
}

export interface Plan {
  /** The new text of each file that changes. */
  readonly files: Files;
  readonly summary: string;
}

/** The text of the file after `fix`, if the parser finds no new fault in it. */
function checked(sheet: PlacedSheet, fix: Fix, variables: Variables): string {
  const { quote, offset, holes } = sheet;
  if (holes.some(({ start, end }) => start < fix.end && end > fix.start))
    throw new Error(`Code makes part of this. Edit it in ${sheet.file}.`);
  const fault = parseStylesheet(applyFix(sheet.text, fix), variables).diagnostics.find(
    ({ severity, start }) => severity === "error" && start >= fix.start - 1 && start <= fix.start + fix.text.length,
  );
  if (fault) throw new Error(fault.message);
  const text = quote ? fix.text.replace(new RegExp(`[\\\\${quote}]|\\$(?=\\{)`, "g"), "\\$&") : fix.text;
  return applyFix(sheet.code, { start: offset + fix.start, end: offset + fix.end, text });
}

/** The sheet as it is spelled in its file, where an escaped line end is no line end. */
const spelling = ({ code, offset, text }: PlacedSheet): string => code.slice(offset, offset + text.length);

/** Throws the parser's remedy for a bad declaration. */
export function checkDeclaration({ name, value }: NewDeclaration, variables: Variables): void {
  const { diagnostics } = parseStylesheet(`* { ${name}: ${value}; }`, variables);
  const fault = diagnostics.find(({ severity }) => severity === "error");
  if (fault) throw new Error(fault.message);
}

/** Sets a property in a rule: in place if the rule has it. */
function setIn(sheet: PlacedSheet, rule: Rule, next: NewDeclaration): Fix {
  const same = rule.declarations.findLast(({ name }) => name === next.name);
  return same ? changeDeclaration(same, next) : addDeclaration(spelling(sheet), rule, next);
}

/** Names a new stylesheet in the app's class. */
function wireUp({ files, details: { appClass } }: Project): { path: string; files: Files } {
  let path = "app.tcss";
  for (let copy = 2; Object.hasOwn(files, path); copy++) path = `app-${copy}.tcss`;
  const classes = Object.keys(files)
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => classBodies(files[file]).map((body) => ({ file, ...body })));
  const named = classes.filter(({ name }) => name === appClass);
  const app = named.length === 1 ? named[0] : classes.find((each) => each.file === "app.ts" && each.isDefaultExport);
  const line = `static cssPath = "${path}";`;
  if (!app) throw new Error(`The app has no stylesheet. Create ${path}, and add ${line} to the app's class.`);
  const code = files[app.file];
  const body = code.slice(app.start + 1, app.end);
  if (/\bstatic\s[\w\s]*\bcssPath\b/.test(body))
    throw new Error("The running app has no stylesheet. Name one in its cssPath, and run it.");
  const lineEnd = lineEndOf(code);
  const indent = /^[ \t]*\r?\n(?:[ \t]*\r?\n)*([ \t]+)/.exec(body)?.[1];
  const gap = /^\s*static\b/.test(body) ? "" : lineEnd;
  const text = indent === undefined ? ` ${line}` : `${lineEnd}${indent}${line}${gap}`;
  return {
    path,
    files: { [app.file]: applyFix(code, { start: app.start + 1, end: app.start + 1, text }), [path]: "" },
  };
}

/** Sets a property in the user's rule for `selector`. The rule, and even the file, are made if need be. */
export function planRule(project: Project, selector: string, next: NewDeclaration): Plan {
  // The selector comes from the sandbox, and must be nothing more.
  parseSelectors(selector);
  const { stylesheet } = project.details;
  const { path, files } = stylesheet === undefined ? wireUp(project) : { path: stylesheet, files: {} };
  const sheet = placeSheet({ ...project.files, ...files }, { path }, project.variables);
  if (!sheet) throw new Error(`There is no file ${path}. Create it, or correct the app's cssPath.`);
  checkDeclaration(next, new Map([...project.variables, ...sheet.parsed.variables]));
  const rule = rulesWithHead(sheet, selector).at(-1);
  const fix = rule ? setIn(sheet, rule, next) : addRule(sheet.text, selector, next);
  const where = stylesheet === undefined ? `a new ${path}, now the app's cssPath` : path;
  return {
    files: { ...files, [path]: checked(sheet, fix, project.variables) },
    summary: `Set ${next.name} for ${selector} in ${where}.`,
  };
}

/** Changes, adds (no `old`) or removes (no `next`) a declaration. A rule that is not the user's gets overridden. */
export function planEdit(project: Project, row: RuleRow, old?: DeclarationRow, next?: NewDeclaration): Plan {
  const source = project.details.sheets.find(({ path }) => path === row.sheet);
  const sheet = source && placeSheet(project.files, source, project.variables);
  if (!sheet && next) return planRule(project, row.override, next);
  const rule = sheet && findRule(sheet, row);
  const declaration = rule && old && findDeclaration(rule, old);
  const isComputed = (): boolean => {
    // A hole is blank in the sheet, so it may hide the end of the value.
    const length = declaration && sheet ? sheet.text.slice(declaration.end).search(/[;}]|$/) : 0;
    const overlaps = ({ start }: { start: number }): boolean =>
      !!declaration && start >= declaration.start && start < declaration.end + length;
    return !!sheet?.holes.some(overlaps);
  };
  if (!sheet || !rule || (old && !declaration) || isComputed()) {
    if (sheet?.holes.length) throw new Error(`Code makes part of this. Edit it in ${sheet.file}.`);
    throw new Error(`${sheet?.file ?? "The file"} has changed since the app read it. Run the app, then try again.`);
  }
  if (next) checkDeclaration(next, new Map([...project.variables, ...sheet.parsed.variables]));
  const change = (fix: Fix, what: string): Plan => ({
    files: { [sheet.file]: checked(sheet, fix, project.variables) },
    summary: `${what} ${sheet.file}.`,
  });
  if (next)
    return change(declaration ? changeDeclaration(declaration, next) : setIn(sheet, rule, next), `Set ${next.name} in`);
  if (!declaration) throw new Error("There is nothing to change.");
  return change(removeDeclaration(spelling(sheet), declaration), `Removed ${declaration.name} from`);
}
