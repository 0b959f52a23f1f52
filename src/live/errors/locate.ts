import { deepEqual } from "../../framework/reactivity/equal.ts";
import { StylesheetError } from "../../framework/tcss/diagnostics.ts";
import {
  escapeRegExp,
  type LocatedError,
  type Place,
  placeAt,
  placeOf,
  SourceError,
  type StackFrame,
} from "./located-error.ts";

/** What locating needs to know of a program. */
export interface Sources {
  /** Texts by path, the entry first. */
  readonly sources: ReadonlyMap<string, string>;
  placeOf(id: number, line: number, column: number): Place | undefined;
}

const FRAME = /cellwork:\/\/(\d+)\/[\w./-]*:(\d+):(\d+)/;
/** V8 writes `at name (url)`; Firefox and Safari write `name@url`. */
const FRAME_NAME = /^\s*at (?:async )?(.+?) \(|^(?:async\*)?([^@]+)@/;

/** The frames of a stack trace that lie in the user's code. */
export function framesOf(stack: unknown, program: Sources): StackFrame[] {
  return (typeof stack === "string" ? stack.split("\n") : []).flatMap((text) => {
    const [, id, line, column] = FRAME.exec(text) ?? [];
    const place = id && program.placeOf(Number(id), Number(line), Number(column));
    if (!place) return [];
    const [, inV8, elsewhere] = FRAME_NAME.exec(text) ?? [];
    const name = (inV8 ?? elsewhere)?.replace(/[/<]+$/, "").replace(/^Proxy\./, "");
    return [name && !/^(?:Object\.)?(?:eval|<anonymous>)$/.test(name) ? { name, ...place } : place];
  });
}

function search({ sources }: Sources, pattern: RegExp): Place | undefined {
  for (const [file, text] of sources) {
    const place = placeOf(file, text, pattern);
    if (place) return place;
  }
  return undefined;
}

const classPattern = (name: string): RegExp => new RegExp(`\\bclass\\s+(${escapeRegExp(name)})(?![\\w$])`);

/** Where the user's code declares a class. */
export const findClass = (program: Sources, name: string): Place | undefined => search(program, classPattern(name));

/** For an error with no frame of the user's: where the code has what the message names, or else the app's class. */
function guessPlace(message: string, program: Sources): Place | undefined {
  const method = /\b(\w+)\(\) of ([\w$]+)/.exec(message);
  const quoted = [...message.matchAll(/"([^"\n]+)"/g)].map((match) => escapeRegExp(match[1]));
  const classes = [...message.matchAll(/\b[A-Z][\w$]*/g)].map(([name]) => name);
  const tag = /\[[^\]\n]+\]/.exec(message)?.[0];
  const patterns = [
    ...(tag ? [new RegExp(escapeRegExp(tag))] : []),
    ...(/ as a child/.test(message) ? [/\byield\s+(["'`[\d]|[A-Z][\w$]*(?=\s*[;\n}]))/] : []),
    ...(method ? [new RegExp(`\\bclass\\s+${escapeRegExp(method[2])}\\b[^]*?\\b(${method[1]})\\s*\\(`)] : []),
    ...(findClass(program, /^[\w$]*/.exec(message)?.[0] || "?") ? [classPattern(classes[0] ?? "?")] : []),
    // A repeated id is at fault where it comes again.
    ...(/^Two /.test(message) ? quoted.map((text) => new RegExp(`["'\`]${text}["'\`][^]*?(["'\`]${text}["'\`])`)) : []),
    ...quoted.map((text) => new RegExp(`\\b(?:action|cssPath)\\b[^"'\`\\n]*(["'\`](?:\\./)?${text}["'\`])`)),
    ...quoted.map((text) => new RegExp(`["'\`](?:\\./)?${text}["'\`]`)),
    ...classes.map(classPattern),
    /\bexport\s+default\b/,
  ];
  for (const pattern of patterns) {
    const place = search(program, pattern);
    if (place) return place;
  }
  return undefined;
}

/** Finds a range of a stylesheet that is written inside the user's code. */
function placeInCode(
  { path, source }: StylesheetError,
  start: number,
  end: number,
  program: Sources,
): Place | undefined {
  const owner = classPattern(path.split(".")[0]);
  const texts = [...program.sources].map(([file, text]) => ({ file, text, from: text.search(owner) }));
  texts.sort((a, b) => Number(b.from >= 0) - Number(a.from >= 0));
  const lineStart = source.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = `${source}\n`.indexOf("\n", end);
  // Escapes and `${…}` make the text differ from the code, so ever smaller parts of it are looked for.
  for (const [left, right] of [
    [0, source.length],
    [0, end],
    [start, source.length],
    [lineStart, lineEnd],
    [start, end],
  ]) {
    for (const { file, text, from } of right > left ? texts : []) {
      const part = source.slice(left, right);
      const after = text.indexOf(part, from);
      const at = after >= 0 ? after : text.indexOf(part);
      if (at >= 0) return placeAt(file, text, at + start - left, at + end - left);
    }
  }
  return findClass(program, path.split(".")[0]);
}

function describe(thrown: unknown): { name: string; message: string; stack?: unknown } {
  try {
    const { name, message, stack } = Object(thrown) as Partial<Error>;
    if (typeof message === "string") return { name: typeof name === "string" ? name : "Error", message, stack };
    return { name: "Thrown value", message: (typeof thrown === "object" && JSON.stringify(thrown)) || String(thrown) };
  } catch {
    return { name: "Thrown value", message: "Something was thrown that cannot be shown as text." };
  }
}

/** Turns anything that was thrown into errors with places: one for each fault, when it holds several. */
export function locate(thrown: unknown, program: Sources): LocatedError[] {
  if (thrown instanceof AggregateError && thrown.errors.length > 0)
    return thrown.errors.flatMap((each) => locate(each, program));
  const { name, message, stack } = describe(thrown);
  if (thrown instanceof SourceError) return [{ kind: thrown.kind, name, message, ...thrown.place, frames: [] }];
  // Runaway recursion repeats one frame.
  const frames = framesOf(stack, program).filter((frame, at, all) => !deepEqual(frame, all[at - 1]));
  if (thrown instanceof StylesheetError) {
    const isInCode = /^[\w$]*\.(?:defaultCss|css)(?: \(\d+\))?$/.test(thrown.path) && /^[A-Z_.]/.test(thrown.path);
    const isFile = !isInCode && /\.\w+$/.test(thrown.path);
    return thrown.diagnostics.map(({ start, end, message }) => {
      const place = isFile
        ? placeAt(thrown.path, thrown.source, start, end)
        : (placeInCode(thrown, start, end, program) ??
          (isInCode ? placeAt(thrown.path, thrown.source, start) : frames[0]));
      return { kind: "tcss", ...place, name, message, frames };
    });
  }
  const causes = frames.length > 0 ? frames : framesOf(describe((thrown as Error | undefined)?.cause).stack, program);
  const throwing = stack === undefined ? new RegExp(`\\bthrow\\s+["'\`]?${escapeRegExp(message)}`) : undefined;
  const place =
    causes[0] ??
    (throwing && (search(program, throwing) ?? search(program, /\bthrow\s+(?!new\b)/))) ??
    guessPlace(message, program);
  return [{ kind: "runtime", ...place, name, message, frames: causes }];
}
