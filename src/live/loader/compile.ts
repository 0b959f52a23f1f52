import { originalPositionFor, type SourceMapInput, TraceMap } from "@jridgewell/trace-mapping";
import { type Options, transform } from "sucrase";
import { positionAt } from "../../framework/text/position.ts";
import { type Place, placeAt, SourceError } from "../errors/located-error.ts";
import { SCOPED_NAMES } from "./scope.ts";
import { evaluate, explainSyntaxError } from "./syntax.ts";

/** A specifier that a module imports, and the names that it takes from there. */
export interface Import {
  readonly specifier: string;
  readonly names: readonly string[];
}

/** Takes the values of `PARAMETERS`, and returns the module's body. */
type Factory = (...values: unknown[]) => () => void;

const PARAMETERS = ["exports", "require", "module", "import_meta", "__declare", ...SCOPED_NAMES];
// Class fields stay native, so that they are defined in the order and with the meaning that the editor assumes.
const OPTIONS: Options = { transforms: ["typescript", "imports"], disableESTransforms: true };
const REQUIRE = /(?:var ([\w$]+) = )?\brequire\((["'`])([^"'`\n]+)\2\)/g;
const DECLARATION = /\b(?:class|function\*?)\s+([\w$]+)\s*(?=[({]|extends\b)|\b(?:const|let)\s+([\w$]+)\s*=\s*new\b/g;

let lastId = 0;

function transpile(path: string, text: string): string {
  try {
    return transform(text, OPTIONS).code;
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    throw new SourceError("syntax", message.replace(/ \(\d+:\d+\)$/, ""), placeAt(path, text, pos));
  }
}

function isBindingName(name: string): boolean {
  try {
    evaluate(`"use strict";(function(${name}){})`);
    return true;
  } catch {
    return false;
  }
}

/** Code that reports the module's top-level declarations. A name that only looks like one fails harmlessly. */
function declarations(code: string): string {
  const names = new Set([...code.matchAll(DECLARATION)].map((match) => match[1] ?? match[2]));
  const reports = [...names].filter(isBindingName).map((name) => `try{${name}=__declare("${name}",${name})}catch{}`);
  return reports.join("");
}

/** Exports functions before the body runs, as ES modules do, for the sake of import cycles. */
function hoistedExports(text: string, code: string): string {
  const names = [...text.matchAll(/\bexport (?:async )?function\*? ?([\w$]+)/gm)].map((match) => match[1]);
  return names.map((name) => (code.includes(`exports.${name} = ${name};`) ? `exports.${name}=${name};` : "")).join("");
}

function importsOf(code: string): Import[] {
  return [...code.matchAll(REQUIRE)].map(([, variable, , specifier]) => {
    const uses = variable?.startsWith("_") ? code.matchAll(new RegExp(`(?<![\\w$.])${variable}\\.([\\w$]+)`, "g")) : [];
    return { specifier, names: [...new Set([...uses].map((use) => use[1]))] };
  });
}

/** One version of one file, ready to run any number of times. */
export class CompiledModule {
  /** What stack traces know it by. */
  readonly id: number = ++lastId;
  readonly imports: readonly Import[];
  readonly factory: Factory;
  readonly #header: string;
  #map: TraceMap | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const code = transpile(path, text).replace(/^#!/, "//");
    this.imports = importsOf(code);
    this.#header = `(function(${PARAMETERS}){return function(){"use strict";${hoistedExports(text, code)}`;
    this.factory = this.#define(code);
  }

  /** The place in the file for a line and column of a stack trace. */
  placeOf(line: number, column: number): Place {
    return this.#original(line, line === 1 ? column - this.#header.length : column);
  }

  #define(code: string): Factory {
    const url = `cellwork://${this.id}/${this.path.replace(/[^\w./-]/g, "_")}`;
    try {
      return evaluate(`${this.#header}${code}\n;${declarations(code)}}})\n//# sourceURL=${url}`) as Factory;
    } catch (error) {
      const complaint = (error as Error).message;
      if (complaint.includes("import.meta") && code.includes("import.meta"))
        return this.#define(code.replaceAll("import.meta", "import_meta"));
      const { message, offset } = explainSyntaxError(code, complaint);
      const { line, column } = positionAt(code, offset);
      throw new SourceError("syntax", message, this.#original(line, column));
    }
  }

  #original(line: number, column: number): Place {
    // Only errors need the map, so it is not made with the code.
    this.#map ??= new TraceMap(
      transform(this.text, { ...OPTIONS, filePath: this.path, sourceMapOptions: { compiledFilename: this.path } })
        .sourceMap as SourceMapInput,
    );
    const found = originalPositionFor(this.#map, { line, column: Math.max(0, column - 1) });
    return { file: this.path, line, column: (found.column ?? 0) + 1 };
  }
}

/** Compiles each file again only when its text has changed. */
export class CompileCache {
  readonly #modules = new Map<string, CompiledModule>();

  get(path: string, text: string): CompiledModule {
    const known = this.#modules.get(path);
    if (known?.text === text) return known;
    const compiled = new CompiledModule(path, text);
    this.#modules.set(path, compiled);
    return compiled;
  }
}
