import type { BindingSpec } from "../../app/binding.ts";
import type { ComposeResult } from "../../app/dom-node.ts";
import type { Click, Key } from "../../app/events.ts";
import type { Timer } from "../../app/timer.ts";
import { Content, type RenderResult } from "../../text/content.ts";
import { itemRenderable } from "../collection/item-text.ts";
import { Horizontal } from "../containers.ts";
import type { Option } from "../option-list/option.ts";
import { OptionList } from "../option-list/option-list.ts";
import { Static } from "../static.ts";

/** After this pause, typing starts a new search. */
const SEARCH_SECONDS = 0.7;

/** What the parts of a `Select` need of it. */
export interface SelectOwner {
  expanded: boolean;
  readonly typeToSearch: boolean;
  choose(index: number): void;
}

/** The closed face of a `Select`. */
export class SelectCurrent extends Horizontal {
  static override defaultCss: string = `
    SelectCurrent {
      width: 1fr;
      height: auto;
      padding: 0 2;
      color: $foreground;
      background: $surface;
      border: tall $border-blurred;
      pointer: pointer;

      Static#label { width: 1fr; height: auto; color: $foreground 50%; background: transparent; }
      &.-has-value Static#label { color: $foreground; }
      .arrow {
        box-sizing: content-box;
        width: 1;
        height: 1;
        padding: 0 0 0 1;
        color: $foreground 50%;
        background: transparent;
      }
    }
  `;
  readonly #owner: SelectOwner;
  readonly #label = new Static("", { id: "label" });
  #wasExpanded: boolean = false;

  constructor(owner: SelectOwner) {
    super();
    this.#owner = owner;
  }

  show(label: RenderResult, hasValue: boolean): void {
    this.#label.update(itemRenderable(label, true));
    this.setClass(hasValue, "-has-value");
  }

  override *compose(): ComposeResult {
    yield this.#label;
    yield new Static("▼", { classes: "arrow down-arrow" });
    yield new Static("▲", { classes: "arrow up-arrow" });
  }

  /** @internal The press takes the focus from the menu, which closes before the click arrives. */
  _onMouseDown(): void {
    this.#wasExpanded = this.#owner.expanded;
  }

  /** @internal */
  _onClick(event: Click): void {
    event.stop();
    this.#owner.expanded = !this.#wasExpanded;
  }
}

/** The menu of a `Select`. */
export class SelectOverlay extends OptionList {
  static override bindings: readonly BindingSpec[] = [
    { key: "escape", action: "dismiss", description: "Dismiss menu" },
  ];
  readonly #owner: SelectOwner;
  #search: string = "";
  #searchTimer: Timer | undefined;

  constructor(owner: SelectOwner) {
    super();
    this.#owner = owner;
  }

  actionDismiss(): void {
    this.#owner.expanded = false;
  }

  override checkConsumeKey(_key: string, character: string | undefined): boolean {
    return this.#owner.typeToSearch && character !== undefined;
  }

  /** @internal */
  override _highlightedOn(): void {}

  /** @internal */
  override _chosen(_option: Option, index: number): void {
    this.#owner.choose(index);
  }

  /** @internal */
  _onBlur(): void {
    this.#search = "";
    if (!this.hasFocus) this.actionDismiss();
  }

  /** @internal */
  _onKey(event: Key): void {
    if (!this.checkConsumeKey(event.key, event.character)) return;
    event.stop().preventDefault();
    this.#searchTimer?.stop();
    this.#searchTimer = this.setTimer(SEARCH_SECONDS, () => {
      this.#search = "";
    });
    this.#search += event.character?.toLowerCase();
    this.highlighted = this.#bestMatch() ?? this.highlighted;
  }

  /** The option in which the typed text comes earliest. */
  #bestMatch(): number | undefined {
    let best: number | undefined;
    let earliest = Number.POSITIVE_INFINITY;
    for (let index = 0; index < this.optionCount && earliest > 0; index++) {
      const prompt = itemRenderable(this.options[index].prompt, true);
      const at = prompt instanceof Content ? prompt.plain.toLowerCase().indexOf(this.#search) : -1;
      if (at >= 0 && at < earliest) [best, earliest] = [index, at];
    }
    return best;
  }
}
