/** A token of markdown-it. */
export interface MarkdownToken {
  readonly type: string;
  readonly tag: string;
  /** 1 opens a block, -1 closes one, and 0 stands alone. */
  readonly nesting: number;
  readonly level: number;
  readonly content: string;
  /** What follows the backticks that open a fence. */
  readonly info: string;
  /** Its first line in the source, and the line after its last. */
  readonly map: readonly number[] | null;
  readonly children: readonly MarkdownToken[] | null;
  attrGet(name: string): string | number | null;
}

/** The part of a markdown-it parser that `Markdown` needs. */
export interface MarkdownParser {
  parse(source: string, environment: object): readonly MarkdownToken[];
}

/** A run of text with the component classes that style it, and the address that it links to. */
export interface InlineRun {
  readonly text: string;
  readonly classes: readonly string[];
  readonly href?: string | undefined;
}

/** A block of a document. */
export interface MarkdownNode {
  /** The token that opens it. */
  readonly token: MarkdownToken;
  readonly runs: InlineRun[];
  readonly children: MarkdownNode[];
}

const INLINE_CLASSES: Readonly<Record<string, string>> = { em: "em", strong: "strong", s: "s" };

function readInline(tokens: readonly MarkdownToken[]): InlineRun[] {
  const runs: InlineRun[] = [];
  let classes: string[] = [];
  let href: string | undefined;
  for (const token of tokens) {
    const { type, tag, nesting, content } = token;
    if (tag === "a") href = nesting > 0 ? String(token.attrGet("href") ?? "") : undefined;
    else if (nesting !== 0 && Object.hasOwn(INLINE_CLASSES, tag))
      classes = nesting > 0 ? [...classes, INLINE_CLASSES[tag]] : classes.slice(0, -1);
    else if (type === "code_inline") runs.push({ text: content, classes: [...classes, "code_inline"], href });
    else if (type === "hardbreak" || (type === "html_inline" && /^<br\b/i.test(content)))
      runs.push({ text: "\n", classes });
    else if (type === "softbreak") runs.push({ text: " ", classes, href });
    else if (type === "image") {
      const text = `🖼  ${plainText(readInline(token.children ?? []))}`;
      runs.push({ text, classes, href: href ?? String(token.attrGet("src") ?? "") });
    } else if (type !== "html_inline" && content) runs.push({ text: content.replace(/[ \t\n]+/g, " "), classes, href });
  }
  return runs;
}

export function plainText(runs: readonly InlineRun[]): string {
  return runs.map((run) => run.text).join("");
}

/** Nests a flat list of tokens. */
export function toNodes(tokens: readonly MarkdownToken[]): MarkdownNode[] {
  const roots: MarkdownNode[] = [];
  const open: MarkdownNode[] = [];
  for (const token of tokens) {
    if (token.nesting < 0) open.pop();
    else if (token.type === "inline") for (const run of readInline(token.children ?? [])) open.at(-1)?.runs.push(run);
    else {
      const node = { token, runs: [], children: [] };
      (open.at(-1)?.children ?? roots).push(node);
      if (token.nesting > 0) open.push(node);
    }
  }
  return roots;
}

/** Equal for nodes that look the same. */
export function fingerprint(node: MarkdownNode): string {
  const essence = ({ token, runs, children }: MarkdownNode): unknown[] => [
    [token.type, token.tag, token.content, token.info, token.attrGet("start"), token.attrGet("style")],
    runs,
    children.map(essence),
  ];
  return JSON.stringify(essence(node));
}

/** The anchor of each heading, as GitHub spells it: `Hello, world` is `hello-world`, and a second one `hello-world-1`. */
export function toAnchors(titles: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return titles.map((title) => {
    const slug = title
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, "")
      .replace(/\s/g, "-");
    const count = seen.get(slug) ?? 0;
    seen.set(slug, count + 1);
    return count === 0 ? slug : `${slug}-${count}`;
  });
}

const LINK_DEFINITION = /\]:/;

/** Parses a document that grows at its end, without reading all of it again each time. */
export class GrowingDocument {
  /** The top-level blocks. */
  readonly nodes: MarkdownNode[] = [];
  /** The offset in the source at which each of them starts. */
  readonly #starts: number[] = [];
  #environment: object = {};

  constructor(private readonly parser: MarkdownParser) {}

  /** Takes the whole source, with `\n` line ends, and returns the index of the first block that may have changed. */
  read(source: string, onlyGrew: boolean): number {
    // New text can join the last block to the one before it, as when a paragraph "2" becomes the item "2. Two".
    let first = onlyGrew ? Math.max(0, this.nodes.length - 2) : 0;
    // The definition of a link changes the blocks that use it, wherever they are.
    if (first > 0 && LINK_DEFINITION.test(source.slice(this.#starts[first]))) first = 0;
    if (first === 0) this.#environment = {};
    let offset = first === 0 ? 0 : this.#starts[first];
    let line = 0;
    this.nodes.length = this.#starts.length = first;
    for (const node of toNodes(this.parser.parse(source.slice(offset), this.#environment))) {
      for (; line < (node.token.map?.[0] ?? 0); line++) offset = source.indexOf("\n", offset) + 1;
      this.nodes.push(node);
      this.#starts.push(offset);
    }
    return first;
  }
}
