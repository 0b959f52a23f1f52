import { Widget, type WidgetOptions } from "../app/widget.ts";
import { PrettyValue, type PrettyValueOptions } from "../renderables/pretty.ts";
import type { RenderResult } from "../text/content.ts";

export interface PrettyOptions extends WidgetOptions, PrettyValueOptions {}

/**
 * Shows any value as coloured JavaScript, broken over lines where one is too short.
 *
 * @example
 * yield new Pretty({ title: "Metropolis", year: 1927, silent: true, genres: ["drama", "science fiction"] });
 */
export class Pretty extends Widget {
  static override defaultCss: string = `
    Pretty {
      height: auto;
    }
  `;
  readonly #options: PrettyOptions;
  #object: unknown;

  constructor(object: unknown, options: PrettyOptions = {}) {
    super(options);
    this.#options = options;
    this.#object = object;
  }

  /** Shows another value, or the same one after it has changed. */
  update(object: unknown): void {
    this.#object = object;
    this.refresh();
  }

  override render(): RenderResult {
    return new PrettyValue(this.#object, this.#options);
  }
}
