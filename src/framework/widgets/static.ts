import { Widget, type WidgetOptions } from "../app/widget.ts";
import { type RenderResult, toRenderable } from "../text/content.ts";
import type { Renderable } from "../text/renderable.ts";

export interface StaticOptions extends WidgetOptions {
  /** False shows strings as they are, without reading `[b]` and the like. Default true. */
  readonly markup?: boolean;
  /** With `width: auto`, grow to the parent's width. Default false. */
  readonly expand?: boolean;
  /** With `width: auto`, stay within the parent's width. Default false. */
  readonly shrink?: boolean;
}

/** Lets a subclass that renders for itself be created with options alone. */
export function splitContent<Options extends object>(
  first: RenderResult | Options | undefined,
  second: Options | undefined,
): [content: RenderResult, options: Partial<Options>] {
  const isOptions = typeof first === "object" && first !== null && !("renderLines" in first);
  return isOptions ? ["", first] : [(first as RenderResult | undefined) ?? "", second ?? {}];
}

/**
 * Shows markup or a renderable, as wide as its parent and as high as needed. The usual base of simple widgets.
 *
 * @example
 * yield new Static("Hello, [b $accent]world[/]!");
 */
export class Static extends Widget {
  static override defaultCss: string = `
    Static {
      height: auto;
    }
  `;
  #content: RenderResult;
  #renderable: Renderable | undefined;

  constructor(content?: RenderResult, options?: StaticOptions);
  constructor(options: StaticOptions);
  constructor(first?: RenderResult | StaticOptions, second?: StaticOptions) {
    const [content, options] = splitContent(first, second);
    super(options);
    this.#content = content;
    this.markup = options.markup ?? true;
    this.expand = options.expand ?? false;
    this.shrink = options.shrink ?? false;
  }

  /** What it shows. */
  get content(): RenderResult {
    return this.#content;
  }

  set content(content: RenderResult) {
    this.update(content);
  }

  /** Shows something else. */
  update(content: RenderResult = ""): void {
    // Read here, so that bad markup is blamed on the caller.
    this.#renderable = toRenderable(content, this.markup);
    this.#content = content;
    this.refresh();
  }

  override render(): RenderResult {
    this.#renderable ??= toRenderable(this.#content, this.markup);
    return this.#renderable;
  }

  /** @internal */
  override get _fixedContent(): Renderable | undefined {
    if (this.render !== Static.prototype.render) return undefined;
    const content = this.#content;
    // Markup can have faults, which must be reported as those of `render`.
    if (typeof content === "string" && !content.includes("[")) this.#renderable ??= toRenderable(content, this.markup);
    return this.#renderable;
  }
}
