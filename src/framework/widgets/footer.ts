import type { BaseApp } from "../app/base-app.ts";
import type { Binding } from "../app/binding.ts";
import type { ComposeResult } from "../app/dom-node.ts";
import type { MouseEvent } from "../app/events.ts";
import type { ActiveBinding } from "../app/keyboard.ts";
import { ScrollableContainer } from "../app/scrollable-container.ts";
import { Widget, type WidgetOptions } from "../app/widget.ts";
import { normalizeKey } from "../input/keys.ts";
import { deepEqual } from "../reactivity/equal.ts";
import { property } from "../reactivity/property.ts";
import { Content, type ContentPart, type RenderResult } from "../text/content.ts";
import { followBindings, groupByAction } from "./follow-bindings.ts";
import { Label } from "./label.ts";

export interface FooterOptions extends WidgetOptions {
  /** False leaves out the key of the command palette. Default true. */
  readonly showCommandPalette?: boolean;
  /** Puts less room between the keys. */
  readonly compact?: boolean;
}

/** All that the footer shows of a binding, as plain data, so that an unchanged footer is not rebuilt. */
interface KeyEntry {
  readonly key: string;
  readonly display: string;
  readonly description: string;
  readonly tooltip: string | undefined;
  readonly enabled: boolean;
  readonly group: Binding["group"];
}

/** The keys of a group of bindings, which share the label after them. */
class KeyGroup extends Widget {
  static override defaultCss: string = "KeyGroup { width: auto; height: 1; layout: horizontal; }";
}

class FooterLabel extends Label {}

class FooterKey extends Widget {
  static override componentClasses: Readonly<Record<string, string>> = {
    "footer-key--key": "The key.",
    "footer-key--description": "What the key does.",
  };
  static override defaultCss: string = `
    FooterKey {
      width: auto;
      height: 1;
      text-wrap: nowrap;
      background: $footer-item-background;
      .footer-key--key { padding: 0 1; color: $footer-key-foreground; background: $footer-key-background; text-style: bold; }
      .footer-key--description { padding: 0 1 0 0; color: $footer-description-foreground; background: $footer-description-background; }
      &:hover { pointer: pointer; color: $footer-key-foreground; background: $block-hover-background; }
      &.-disabled { text-style: dim; }
      &.-compact .footer-key--key { padding: 0; }
      &.-compact .footer-key--description { padding: 0 0 0 1; }
    }
  `;
  readonly #entry: KeyEntry;

  constructor(entry: KeyEntry, classes: string) {
    super({ classes, tooltip: entry.tooltip });
    this.#entry = entry;
    this.shrink = false;
    this.setClass(!entry.enabled, "-disabled");
  }

  override render(): RenderResult {
    const part = (text: string, name: string): ContentPart => {
      const { left, right } = this.getComponentStyles(name).padding;
      return [" ".repeat(left) + text + " ".repeat(right), this.getComponentStyle(name)];
    };
    const { display, description } = this.#entry;
    if (this.hasClass("-grouped")) return Content.styled(display, this.getComponentStyle("footer-key--key"));
    return Content.assemble(part(display, "footer-key--key"), part(description, "footer-key--description"));
  }

  /** @internal */
  _onMouseDown(): void {
    if (this.#entry.enabled) this.app.simulateKey(this.#entry.key);
    else this.app.bell();
  }
}

/**
 * A bar at the bottom with the keys that work now. A click on one acts as pressing it does.
 *
 * @example
 * yield new Footer();
 */
export class Footer extends ScrollableContainer {
  static override canFocus: boolean = false;
  static override canFocusChildren: boolean = false;
  static override defaultCss: string = `
    Footer {
      dock: bottom;
      height: 1;
      layout: horizontal;
      color: $footer-foreground;
      background: $footer-background;
      scrollbar-size: 0 0;
      FooterKey.-command-palette { dock: right; padding-right: 1; border-left: vkey $foreground 20%; }
      FooterKey.-grouped { margin: 0 1; }
      KeyGroup.-compact { padding: 0 1; }
      KeyGroup.-compact FooterKey.-grouped { margin: 0; }
      FooterLabel { margin-right: 1; color: $footer-description-foreground; background: $footer-description-background; }
      &.-compact FooterKey { margin-right: 1; }
      &.-compact FooterKey.-command-palette { padding-right: 0; }
    }
  `;
  /** Whether there is less room between the keys. */
  declare compact: boolean;
  /** Whether it shows the key of the command palette. */
  declare showCommandPalette: boolean;
  /** False shows each binding of a group with its own description. */
  declare combineGroups: boolean;
  #entries: { readonly keys: readonly KeyEntry[]; readonly palette?: KeyEntry } = { keys: [] };

  constructor(options: FooterOptions = {}) {
    super(options);
    const watch = (): unknown => this.setClass(this.compact, "-compact");
    property(this, "compact", options.compact ?? false, { recompose: true, watch });
    property(this, "showCommandPalette", options.showCommandPalette ?? true, { recompose: true });
    property(this, "combineGroups", true, { recompose: true });
    watch();
    followBindings(this, (bindings) => this.#show(bindings));
  }

  override *compose(): ComposeResult {
    const { keys, palette } = this.#entries;
    const classes = this.compact ? "-compact" : "";
    for (let start = 0, end = 1; start < keys.length; start = end++) {
      const { group } = keys[start];
      while (group && this.combineGroups && deepEqual(keys[end]?.group, group)) end++;
      if (group && end - start > 1) {
        const members = keys
          .slice(start, end)
          .map((entry) =>
            new FooterKey(entry, `${classes} -grouped`).withTooltip(new Content(entry.tooltip ?? entry.description)),
          );
        yield new KeyGroup({ classes: group.compact ? "-compact" : "" }, ...members);
        yield new FooterLabel(new Content(group.description));
      } else yield new FooterKey(keys[start], classes);
    }
    if (palette && this.showCommandPalette) yield new FooterKey(palette, "-command-palette -compact");
  }

  /** @internal */
  _onMouseScrollDown(event: MouseEvent): void {
    event.stop();
    this.scrollRelative(4, 0);
  }

  /** @internal */
  _onMouseScrollUp(event: MouseEvent): void {
    event.stop();
    this.scrollRelative(-4, 0);
  }

  #show(bindings: readonly ActiveBinding[]): void {
    const toEntry = ({ binding, enabled }: ActiveBinding): KeyEntry => ({
      key: binding.key,
      display: this.app.getKeyDisplay(binding),
      description: binding.description,
      tooltip: binding.tooltip,
      enabled,
      group: binding.group,
    });
    const paletteKey = normalizeKey((this.app.constructor as typeof BaseApp).commandPaletteBinding);
    const palette = bindings.find(({ binding }) => binding.key === paletteKey && !binding.show && binding.description);
    const entries = {
      keys: groupByAction(bindings.filter(({ binding }) => binding.show)).map(([first]) => toEntry(first)),
      palette: palette && toEntry(palette),
    };
    if (deepEqual(entries, this.#entries)) return;
    this.#entries = entries;
    void this.recompose();
  }
}
