import { highlightCode } from "../highlight/highlight.ts";
import { findLanguage } from "../highlight/languages.ts";
import { loadPack, packIfLoaded } from "../packs/packs.ts";
import { Content } from "../text/content.ts";
import type { Renderable, RenderContext } from "../text/renderable.ts";
import { Strip } from "../text/strip.ts";
import { Padding, type PaddingSpec } from "./layout.ts";
import { resolveStyle, widestOf } from "./rich-style.ts";
import { Text } from "./text.ts";

/** The context of a place that keeps the lines it drew, and so must be told when better ones can be had. */
export interface SnapshotContext extends RenderContext {
  readonly redrawAfter?: (ready: Promise<unknown>) => void;
}

export interface SyntaxOptions {
  /** Default false. */
  readonly lineNumbers?: boolean;
  /** The number of the first line. Default 1. */
  readonly startLine?: number;
  /** The first and last line to show, counted from 1. */
  readonly lineRange?: readonly [first: number, last: number];
  /** The numbers of lines to point at. They show with `lineNumbers`. */
  readonly highlightLines?: Iterable<number>;
  /** Wraps long lines instead of cutting them. Default false. */
  readonly wordWrap?: boolean;
  /** Draws a line down each level of indentation. Default false. */
  readonly indentGuides?: boolean;
  /** Removes the indentation that all lines share. Default false. */
  readonly dedent?: boolean;
  /** Default 4. */
  readonly tabSize?: number;
  /** By default, what lies beneath shows through. */
  readonly backgroundColor?: string;
  readonly padding?: PaddingSpec;
}

const indentOf = (line: string): number => line.search(/[^ ]/);

function withGuides(line: Content, step: number): Content {
  const indent = indentOf(line.plain);
  if (indent < step) return line;
  const guides = "│".padEnd(step).repeat(Math.floor(indent / step));
  return Content.assemble([guides, "dim"], line.slice(guides.length));
}

/**
 * Source code, coloured after the app's theme: TypeScript, JavaScript, Python, JSON, CSS or Markdown. Code in any other
 * language is shown plain.
 *
 * @example
 * yield new Static(new Syntax("const answer = 42;", "typescript", { lineNumbers: true }));
 */
export class Syntax implements Renderable {
  readonly code: string;
  readonly #options: SyntaxOptions;
  readonly #marked: ReadonlySet<number>;
  #highlighted: Content | undefined;

  constructor(
    code: string,
    readonly language: string,
    options: SyntaxOptions = {},
  ) {
    if (typeof language === "object" && language !== null)
      throw new TypeError(
        'Syntax takes the code, its language, then options: new Syntax(code, "python", { lineNumbers: true }).',
      );
    let lines = new Content(code.replace(/\r\n?/g, "\n").replace(/\n$/, ""))
      .split("\n")
      .map((line) => line.expandTabs(Math.max(1, options.tabSize ?? 4)).plain);
    if (options.dedent) {
      const shared = lines.map(indentOf).reduce((least, own) => (own < 0 ? least : Math.min(least, own)), code.length);
      lines = lines.map((line) => line.slice(shared));
    }
    this.code = lines.join("\n");
    this.#options = options;
    this.#marked = new Set(options.highlightLines);
  }

  /** Loads the grammars. Widgets do so by themselves; await it before printing code with a `Console`. */
  static async load(): Promise<void> {
    await loadPack("grammars");
  }

  measureWidth(context: RenderContext): number {
    return this.#framed.measureWidth(context, Number.POSITIVE_INFINITY);
  }

  renderLines(context: RenderContext, width: number): Strip[] {
    return this.#framed.renderLines(context, width);
  }

  get #framed(): Padding {
    const { padding, backgroundColor, lineNumbers, startLine = 1 } = this.#options;
    const plain = new Content(this.code).lines;
    const gutter = lineNumbers ? String(startLine + plain.length - 1).length + 3 : 0;
    const body: Renderable = {
      measureWidth: () => gutter + widestOf(plain),
      renderLines: (context, width) => this.#renderBody(context, width, gutter),
    };
    return new Padding(body, padding, { style: backgroundColor && `on ${backgroundColor}` });
  }

  #highlight(context: SnapshotContext): Content {
    if (findLanguage(this.language) && !packIfLoaded("grammars")) {
      context.redrawAfter?.(loadPack("grammars"));
      return new Content(this.code);
    }
    this.#highlighted ??= highlightCode(this.code, this.language);
    return this.#highlighted;
  }

  #renderBody(context: RenderContext, width: number, gutter: number): Strip[] {
    const { startLine = 1, lineRange, wordWrap = false, indentGuides } = this.#options;
    const all = this.#highlight(context).lines;
    const step = all.some((line) => indentOf(line.plain) % 4 === 2) ? 2 : 4;
    const skipped = Math.max(0, (lineRange?.[0] ?? 1) - 1);
    return all.slice(skipped, lineRange?.[1]).flatMap((line, at) => {
      const shown = indentGuides ? withGuides(line, step) : line;
      const text = new Text(shown, { justify: "left", noWrap: !wordWrap, overflow: wordWrap ? "fold" : "crop" });
      const rows = text.renderLines(context, width - gutter);
      if (gutter === 0) return rows;
      const number = startLine + skipped + at;
      const isMarked = this.#marked.has(number);
      const label = Strip.join([
        Strip.of(isMarked ? "❱ " : "  ", resolveStyle(context, "red")),
        Strip.of(`${number} `.padStart(gutter - 2), resolveStyle(context, isMarked ? "bold" : "dim")),
      ]);
      return rows.map((row, y) => Strip.join([y === 0 ? label : Strip.blank(gutter), row]));
    });
  }
}
