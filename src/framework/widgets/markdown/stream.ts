/** Feeds a `Markdown` from a fast source, such as a language model. Get one from `Markdown.getStream`. */
export class MarkdownStream {
  #waiting: string = "";
  #isStopped: boolean = false;
  readonly #append: (text: string) => Promise<void>;
  readonly #afterFrame: (callback: () => unknown) => void;

  /** @internal */
  constructor(append: (text: string) => Promise<void>, afterFrame: (callback: () => unknown) => void) {
    this.#append = append;
    this.#afterFrame = afterFrame;
  }

  /** Adds a piece. All pieces that arrive within one frame are parsed together. */
  async write(fragment: string): Promise<void> {
    if (this.#isStopped) throw new Error("This stream was stopped. Get another with Markdown.getStream(markdown).");
    if (this.#waiting === "") this.#afterFrame(() => this.#flush());
    this.#waiting += fragment;
  }

  /** Shows whatever is still waiting, and ends the stream. */
  stop(): Promise<void> {
    this.#isStopped = true;
    return this.#flush();
  }

  #flush(): Promise<void> {
    const text = this.#waiting;
    this.#waiting = "";
    return this.#append(text);
  }
}
