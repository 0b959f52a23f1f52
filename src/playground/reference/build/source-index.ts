import { posix } from "node:path";
import { type ESTree, parseSync } from "vite";

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly body: ESTree.Program["body"];
  /** Doc comments, by the offset of what follows each. */
  readonly docs: ReadonlyMap<number, string>;
}

type Named = ESTree.Class | ESTree.TSInterfaceDeclaration | ESTree.TSTypeAliasDeclaration;

/** A top-level class, interface or type alias. */
export interface Declaration<Node extends Named = Named> {
  readonly file: SourceFile;
  readonly node: Node;
  readonly doc: string;
}

const KINDS = ["ClassDeclaration", "TSInterfaceDeclaration", "TSTypeAliasDeclaration"];

function parseFile(path: string, text: string): SourceFile {
  const { program, comments } = parseSync(path, text);
  const docs = new Map<number, string>();
  for (const { type, value, end } of comments) {
    if (type !== "Block" || !value.startsWith("*")) continue;
    const next = end + text.slice(end).search(/\S|$/);
    docs.set(next, value.replace(/^[ \t]*\* ?/gm, "").trim());
  }
  return { path, text, body: program.body, docs };
}

/** The source of a node, on one line and without comments. */
export function textOf({ text }: SourceFile, node: { start: number; end: number } | null | undefined): string {
  const source = node ? text.slice(node.start, node.end) : "";
  return source
    .replace(/\/\*[\s\S]*?\*\//g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** The framework's declarations, found by name as its own files would find them. */
export class SourceIndex {
  readonly #files: ReadonlyMap<string, SourceFile>;

  constructor(sources: Readonly<Record<string, string>>) {
    this.#files = new Map(Object.entries(sources).map(([path, text]) => [path, parseFile(path, text)]));
  }

  file(path: string): SourceFile | undefined {
    return this.#files.get(path);
  }

  /** What `name` means in `file`, through imports and re-exports. */
  resolve(file: SourceFile | undefined, name: string): Declaration | undefined {
    if (!file) return undefined;
    const at = (source: ESTree.StringLiteral): SourceFile | undefined =>
      this.#files.get(posix.join(posix.dirname(file.path), source.value));
    for (const statement of file.body) {
      const node = (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement) as Named | null;
      if (node && KINDS.includes(node.type) && node.id?.name === name) {
        return { file, node, doc: file.docs.get(statement.start) ?? "" };
      }
      if (statement.type === "ImportDeclaration") {
        const [outer, inner] = name.split(".");
        const found = statement.specifiers.find(({ local }) => local.name === outer);
        if (found?.type === "ImportNamespaceSpecifier") return this.resolve(at(statement.source), inner ?? "");
        if (found?.type === "ImportSpecifier") return this.resolve(at(statement.source), textOf(file, found.imported));
      } else if (statement.type === "ExportNamedDeclaration" && statement.source) {
        const found = statement.specifiers.find(({ exported }) => textOf(file, exported) === name);
        if (found) return this.resolve(at(statement.source), textOf(file, found.local));
      } else if (statement.type === "ExportAllDeclaration" && !statement.exported) {
        const found = this.resolve(at(statement.source), name);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** A type's text, in which an alias for a few strings, such as `ButtonVariant`, is spelled out. */
  spellOut(file: SourceFile, type: string): string {
    return type.replace(/^\w+(?=$| \|)/, (name) => {
      const found = this.resolve(file, name);
      if (found?.node.type !== "TSTypeAliasDeclaration") return name;
      const alias = textOf(found.file, found.node.typeAnnotation).replace(/^\| /, "");
      const list = /^\(typeof (\w+)\)\[number\]$/.exec(alias)?.[1];
      const items = list && new RegExp(`const ${list} = \\[([^\\]]*)\\]`).exec(found.file.text)?.[1];
      const union = items ? (items.match(/[^\s,]+/g) ?? []).join(" | ") : alias;
      return /^"[^"]*"( \| "[^"]*")*$/.test(union) ? union : name;
    });
  }

  /** The class called `name` in `file`, followed by its base classes. */
  classChain(file: SourceFile | undefined, name: string): Declaration<ESTree.Class>[] {
    const found = this.resolve(file, name);
    if (found?.node.type !== "ClassDeclaration") return [];
    const base = textOf(found.file, found.node.superClass);
    return [found as Declaration<ESTree.Class>, ...(base ? this.classChain(found.file, base) : [])];
  }
}
