import { type Grammars, type Language, type Parser, parserFor } from "./languages.ts";
import { forEachToken, type SyntaxTree, type TokenKind } from "./tokens.ts";

/** A text that is read piece by piece, so that an edit never needs all of it as one string. */
export interface SourceText {
  readonly length: number;
  /** Some of the text from an index on: at least one character. */
  chunk(from: number): string;
  read(from: number, to: number): string;
}

type Fragments = ReturnType<Grammars["TreeFragment"]["addTree"]>;
type Parse = ReturnType<Parser["startParse"]>;

/** Parsed beyond what is asked for, since a token's kind can depend on what follows it. */
const LOOK_AHEAD = 2000;
/** The parser's steps in one call of `advanceTo`: some milliseconds' worth. */
const STEPS_PER_SLICE = 5000;
/** Markdown's parser takes a whole block in one step. */
const BLOCKS_PER_SLICE = 300;
/** A Markdown edit this far past the start of what is parsed moves that start along. */
const LONGEST_RUN_UP = 20_000;

/** Part of a Markdown text whose tree is done with. It reaches to the start of the next. */
interface Section {
  readonly start: number;
  readonly tree: SyntaxTree;
}

/** Highlights a text that is being edited. It parses only as far as is shown, and reuses what an edit left alone. */
export class IncrementalHighlighter {
  #fragments: Fragments = [];
  #tree: SyntaxTree | undefined;
  #parsedTo: number = -1;
  #parse: Parse | undefined;
  #length: number = 0;
  /** Markdown's parser steps through every block, even those that it reuses, so it starts here, shortly before the edits. */
  #origin: number = 0;
  readonly #sections: Section[] = [];
  /** No edit has touched the tree before this index. */
  #intactTo: number = 0;

  constructor(
    private readonly pack: Grammars,
    private readonly language: Language,
    private readonly source: () => SourceText,
  ) {}

  /** Parses towards an index for a short while, and says whether the tokens up to there are now known. */
  advanceTo(target: number): boolean {
    const origin = this.#origin;
    const index = target - origin;
    if (index < 0 || this.#parsedTo >= index) return true;
    if (!this.#parse) {
      const { length, chunk, read } = this.source();
      const source: SourceText = {
        length: length - origin,
        chunk: (from) => chunk(from + origin),
        read: (from, to) => read(from + origin, to + origin),
      };
      this.#length = source.length;
      this.#parse = parserFor(this.pack, this.language).startParse({ ...source, lineChunks: false }, this.#fragments);
    }
    const parse = this.#parse;
    for (let steps = this.language === "markdown" ? BLOCKS_PER_SLICE : STEPS_PER_SLICE; steps > 0; steps--) {
      const isFarEnough = parse.parsedPos >= index + LOOK_AHEAD * 2 && parse.parsedPos < this.#length;
      if (isFarEnough && parse.stoppedAt === null) parse.stopAt(parse.parsedPos);
      const tree = parse.advance();
      if (!tree) continue;
      this.#tree = tree;
      this.#fragments = this.pack.TreeFragment.addTree(tree, this.#fragments, parse.stoppedAt !== null);
      this.#parsedTo = parse.stoppedAt === null ? Number.POSITIVE_INFINITY : parse.stoppedAt - LOOK_AHEAD;
      this.#intactTo = origin + this.#parsedTo;
      this.#parse = undefined;
      break;
    }
    return this.#parsedTo >= index;
  }

  /** Follows an edit after which the text from `from` to `oldTo` has become that up to `newTo`. */
  changed(from: number, oldTo: number, newTo: number): void {
    this.#intactTo = Math.min(this.#intactTo, from);
    if (this.language === "markdown") this.#moveOrigin();
    const origin = this.#origin;
    this.#fragments = this.pack.TreeFragment.applyChanges(this.#fragments, [
      { fromA: from - origin, toA: oldTo - origin, fromB: from - origin, toB: newTo - origin },
    ]);
    this.#parse = undefined;
    this.#parsedTo = -1;
  }

  /** Visits the tokens of a range of one line that `advanceTo` has reached. */
  forEachToken(from: number, to: number, visit: (start: number, end: number, kind: TokenKind) => void): void {
    const section = from < this.#origin ? this.#sections.findLast(({ start }) => start <= from) : undefined;
    const { start, tree } = section ?? { start: this.#origin, tree: this.#tree };
    if (!tree || (!section && to - start > this.#parsedTo)) return;
    forEachToken(this.pack, tree, from - start, to - start, (a, b, kind) => visit(a + start, b + start, kind));
  }

  /** Keeps the origin on a block that the edits cannot have joined to the one before it, and not far from them. */
  #moveOrigin(): void {
    let start = this.#safeBlock();
    while (start === undefined && this.#sections.length > 0) {
      const section = this.#sections.pop() as Section;
      this.#intactTo = Math.min(this.#intactTo, this.#origin);
      [this.#origin, this.#tree, this.#fragments] = [section.start, section.tree, []];
      start = this.#safeBlock();
    }
    if (start === undefined || !this.#tree || start - this.#origin < LONGEST_RUN_UP) return;
    this.#sections.push({ start: this.#origin, tree: this.#tree });
    [this.#origin, this.#tree, this.#fragments] = [start, undefined, []];
  }

  /** The start of a line that opens a top-level block, with some whole blocks between it and the first edit. */
  #safeBlock(): number | undefined {
    const cursor = this.#tree?.cursor();
    if (this.#intactTo <= this.#origin || !cursor?.childBefore(this.#intactTo - this.#origin)) return undefined;
    const source = this.source();
    for (let passed = 0; cursor.prevSibling(); passed++) {
      const start = this.#origin + cursor.from;
      if (passed > 0 && (start === this.#origin || source.read(start - 1, start) === "\n")) return start;
    }
    return undefined;
  }
}
