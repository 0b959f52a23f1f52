import { type FileSystem, joinPath } from "../host/file-system.ts";
import type { StyleSource, Stylesheet } from "../tcss/stylesheet.ts";
import type { ClassInfo, NodeClass } from "./class-info.ts";

/** The statics through which an app or a screen brings stylesheets. */
interface StyledClass extends NodeClass {
  readonly css?: string;
  readonly cssPath?: string | readonly string[];
}

/** Finds the TCSS that classes declare, and feeds it to the stylesheet. */
export class StyleSources {
  readonly #seen = new Set<ClassInfo | NodeClass>();
  readonly #names = new Set<string>();
  readonly #filePaths = new Set<string>();

  constructor(
    private readonly sheet: Stylesheet,
    private readonly files: FileSystem | undefined,
  ) {}

  /** Adds a class's sheets if they are new, and says whether they may restyle widgets that are already there. */
  register(info: ClassInfo): boolean {
    if (this.#seen.has(info)) return false;
    let reachesOthers = false;
    const add = (type: NodeClass, field: string, source: Omit<StyleSource, "path">): void => {
      const isScoped = type.scopedCss !== false;
      this.sheet.set({
        ...source,
        path: this.#uniqueName(`${type.name}.${field}`),
        scope: isScoped ? type.name : undefined,
      });
      reachesOthers ||= !isScoped;
    };
    for (const [depth, type] of info.chain.toReversed().entries()) {
      if (this.#seen.has(type)) continue;
      if (Object.hasOwn(type, "defaultCss") && type.defaultCss)
        add(type, "defaultCss", { text: type.defaultCss, defaultDepth: depth });
      this.#seen.add(type);
    }
    const type: StyledClass = info.chain[0];
    for (const path of [type.cssPath ?? []].flat().map((each) => joinPath(each))) {
      if (this.#filePaths.has(path)) continue;
      this.#loadFile(path);
      this.#filePaths.add(path);
      reachesOthers = true;
    }
    const declarer = info.chain.find((each) => Object.hasOwn(each, "css"));
    if (type.css && declarer) add(declarer, "css", { text: type.css });
    this.#seen.add(info);
    return reachesOthers;
  }

  reloadFiles(): void {
    const faults: unknown[] = [];
    for (const path of this.#filePaths) {
      try {
        this.#loadFile(path);
      } catch (fault) {
        faults.push(fault);
      }
    }
    if (faults.length > 0)
      throw faults.length === 1 ? faults[0] : new AggregateError(faults, faults.map(String).join("\n"));
  }

  #loadFile(path: string): void {
    if (!this.files)
      throw new Error(`cssPath names "${path}", but the app was started without files. Pass "files" to it.`);
    if (this.files.stat(path)?.isDirectory !== false)
      throw new Error(`cssPath names "${path}", but there is no such file. Create it, or correct the path.`);
    this.sheet.set({ path, text: this.files.readText(path).replace(/^\ufeff/, "") });
  }

  /** Two classes may share a name, and must not replace each other's sheets. */
  #uniqueName(name: string): string {
    let unique = name;
    for (let copy = 2; this.#names.has(unique); copy++) unique = `${name} (${copy})`;
    this.#names.add(unique);
    return unique;
  }
}
