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

/** Highlights a text that is being edited. It parses only as far as is shown, and reuses what an edit left alone. */
export class IncrementalHighlighter {
  #fragments: Fragments = [];
  #tree: SyntaxTree | undefined;
  #parsedTo: number = -1;
  #parse: Parse | undefined;
  #length: number = 0;

  constructor(
    private readonly pack: Grammars,
    private readonly language: Language,
    private readonly source: () => SourceText,
  ) {}

  /** Parses towards an index for a short while, and says whether the tokens up to there are now known. */
  advanceTo(index: number): boolean {
    if (this.#parsedTo >= index) return true;
    if (!this.#parse) {
      const source = this.source();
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
      this.#parse = undefined;
      break;
    }
    return this.#parsedTo >= index;
  }

  /** Follows an edit after which the text from `from` to `oldTo` has become that up to `newTo`. */
  changed(from: number, oldTo: number, newTo: number): void {
    this.#fragments = this.pack.TreeFragment.applyChanges(this.#fragments, [
      { fromA: from, toA: oldTo, fromB: from, toB: newTo },
    ]);
    this.#parse = this.#tree = undefined;
    this.#parsedTo = -1;
  }

  /** Visits the tokens of a range that `advanceTo` has reached. */
  forEachToken(from: number, to: number, visit: (start: number, end: number, kind: TokenKind) => void): void {
    if (this.#tree && to <= this.#parsedTo) forEachToken(this.pack, this.#tree, from, to, visit);
  }
}
