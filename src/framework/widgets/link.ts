import type { BindingSpec } from "../app/binding.ts";
import type { WidgetOptions } from "../app/widget.ts";
import { property } from "../reactivity/property.ts";
import { checkMainValue, checkOptions } from "../renderables/check-arguments.ts";
import { Static } from "./static.ts";

export interface LinkOptions extends WidgetOptions {
  /** The address to open. By default the text. */
  readonly url?: string | null;
}

/**
 * Text that opens an address in the browser, on a click or Enter.
 *
 * @example
 * yield new Link("Read more", { url: "https://example.com" });
 */
export class Link extends Static {
  static override canFocus: boolean = true;
  static override bindings: readonly BindingSpec[] = [{ key: "enter", action: "open_link", description: "Open link" }];
  static override defaultCss: string = `
    Link {
      width: auto;
      height: auto;
      min-height: 1;
      color: $text-accent;
      text-style: underline;
      pointer: pointer;
      &:focus { text-style: bold reverse; }
    }
  `;
  /** What it shows. It is not read as markup. */
  declare text: string;
  /** The address to open. While it is empty, nothing opens. */
  declare url: string;

  constructor(text: string, options: LinkOptions = {}) {
    const example = 'new Link("Docs", { url })';
    super(checkMainValue(text, example), { ...checkOptions(options, example), markup: false });
    property(this, "text", text, { watch: () => this.update(this.text) });
    property(this, "url", options.url ?? text);
  }

  actionOpenLink(): void {
    if (this.url) this.app.openUrl(this.url);
  }

  /** @internal */
  _onClick(): void {
    this.actionOpenLink();
  }
}
