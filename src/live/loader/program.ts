import type { FileSystem } from "../../framework/host/file-system.ts";
import { didYouMean } from "../../framework/text/suggest.ts";
import { escapeRegExp, type Place, placeAt, placeOf, SourceError } from "../errors/located-error.ts";
import { CompileCache, type CompiledModule } from "./compile.ts";
import { Declarations } from "./declarations.ts";
import { BUILT_IN, type Exports, loadPackage, type PackageOptions } from "./packages.ts";
import { isRelative, resolveFile } from "./resolve.ts";
import { Scope } from "./scope.ts";

export interface ProgramOptions extends PackageOptions {
  readonly cache?: CompileCache;
  /** Gets what the callbacks of the program's own timers throw. */
  readonly onError: (error: unknown) => void;
}

/** What a specifier leads to. A failure is thrown only if the import really runs: it may be in a comment. */
type Link = { readonly path: string } | { readonly exports: Exports } | { readonly failure: unknown };

interface Unit {
  readonly compiled: CompiledModule;
  readonly links: Map<string, Link>;
}

/** Text as the compiler and the editor count it: no byte order mark, and `\n` alone between lines. */
export const cleanText = (text: string): string => text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");

function parseJson(path: string, text: string): Exports {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const [, line, column] = /line (\d+) column (\d+)/.exec(message) ?? [];
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? Math.max(0, text.search(/,\s*[\]}]|\s*$/)));
    const place = line ? { file: path, line: Number(line), column: Number(column) } : placeAt(path, text, offset);
    throw new SourceError("syntax", `This is not valid JSON: ${message}`, place);
  }
}

/** One run of the user's modules: `load` finds and compiles them, and `run` evaluates them. */
export class Program {
  /** The text of each file that was imported, as it was then. */
  readonly sources = new Map<string, string>();
  readonly declarations: Declarations = new Declarations();
  readonly #files: FileSystem;
  readonly #options: ProgramOptions;
  readonly #cache: CompileCache;
  readonly scope: Scope;
  readonly #units = new Map<string, Unit>();
  readonly #modules = new Map<string, { exports: Exports; isDone: boolean }>();

  constructor(files: FileSystem, options: ProgramOptions) {
    this.#files = files;
    this.#options = options;
    this.#cache = options.cache ?? new CompileCache();
    this.scope = new Scope(options.onError);
    // The user's frames often lie below more than the default ten of the framework's.
    if (Number(Reflect.get(Error, "stackTraceLimit")) < 50) Reflect.set(Error, "stackTraceLimit", 50);
  }

  /** Compiles a file and all that it imports, and fetches the packages that they need. */
  async load(path: string): Promise<void> {
    if (this.sources.has(path)) return;
    if (this.#files.stat(path)?.isDirectory !== false)
      throw new SourceError("import", `There is no file "${path}". Create it, or correct the name.`, undefined);
    const text = cleanText(this.#files.readText(path));
    this.sources.set(path, text);
    if (/\.json$/i.test(path)) {
      this.#modules.set(path, { exports: parseJson(path, text), isDone: true });
      return;
    }
    const unit: Unit = { compiled: this.#cache.get(path, text), links: new Map() };
    this.#units.set(path, unit);
    for (const { specifier } of unit.compiled.imports) {
      const link = await this.#link(specifier, path);
      unit.links.set(specifier, link);
      if ("path" in link) await this.load(link.path);
    }
  }

  /** Evaluates a loaded file, once, and returns its exports. */
  run(path: string): Exports {
    const known = this.#modules.get(path);
    if (known) return known.exports;
    const unit = this.#units.get(path) as Unit;
    const module = { exports: {} as Exports, isDone: false };
    this.#modules.set(path, module);
    const declare = (name: string, given: unknown): unknown => {
      const value = this.declarations.add(path, name, given);
      for (const key of value === given ? [] : Object.keys(module.exports))
        if (module.exports[key] === given) Reflect.set(module.exports, key, value);
      return value;
    };
    const meta = this.#options.importMeta?.(path) ?? { url: `file:///${path}` };
    const require = (specifier: string): Exports => this.#require(unit, specifier);
    unit.compiled.factory(module.exports, require, module, meta, declare, ...this.scope.values)();
    module.isDone = true;
    return module.exports;
  }

  /** The place for a position in a stack trace, if the module with that id is one of this program's. */
  placeOf(id: number, line: number, column: number): Place | undefined {
    for (const { compiled } of this.#units.values()) if (compiled.id === id) return compiled.placeOf(line, column);
    return undefined;
  }

  /** Ends the timers that its code has started. */
  close(): void {
    this.scope.close();
  }

  async #link(specifier: string, importer: string): Promise<Link> {
    try {
      if (isRelative(specifier)) return { path: resolveFile(specifier, importer, this.#files) };
      return { exports: await loadPackage(specifier, importer, this.#options) };
    } catch (failure) {
      return { failure };
    }
  }

  #require({ compiled, links }: Unit, specifier: string): Exports {
    const { path, text, imports } = compiled;
    const link = links.get(specifier);
    if (!link)
      throw new Error(`Cannot import "${specifier}": write the path as one plain string, so that it is found.`);
    if ("failure" in link) {
      const place = placeOf(
        path,
        text,
        new RegExp(`(?:from|import|require)[\\s(]*(.${escapeRegExp(specifier)}["'\`])`),
      );
      throw new SourceError("import", (link.failure as Error)?.message ?? String(link.failure), place);
    }
    const exports = "path" in link ? this.run(link.path) : link.exports;
    if ("path" in link && !(this.#units.has(link.path) && this.#modules.get(link.path)?.isDone)) return exports;
    // `export let x;` sets nothing until it is assigned.
    const mayComeLater = (name: string): boolean =>
      "path" in link &&
      new RegExp(`export (?:let|var) [^;]*\\b${escapeRegExp(name)}\\b`).test(this.sources.get(link.path) ?? "");
    const names = imports.find((each) => each.specifier === specifier)?.names ?? [];
    const missing = names.find((name) => !(name in exports) && !mayComeLater(name));
    if (missing === undefined) return exports;
    const elsewhere = Object.keys(BUILT_IN).find((name) => missing in BUILT_IN[name]);
    const advice = elsewhere ? ` Import it from "${elsewhere}".` : didYouMean(missing, Object.keys(exports));
    const place = placeOf(path, text, new RegExp(`import[^;"']*?(?<![\\w$])(${escapeRegExp(missing)})(?![\\w$])`));
    throw new SourceError("import", `"${specifier}" exports no "${missing}".${advice}`, place);
  }
}
