import type { BindingSpec } from "../../app/binding.ts";
import type { Click, MouseEvent, MouseMove } from "../../app/events.ts";
import { ScrollView } from "../../app/scroll-view.ts";
import type { WidgetOptions } from "../../app/widget.ts";
import { clamp, Size } from "../../geometry/geometry.ts";
import { Region } from "../../geometry/region.ts";
import { property } from "../../reactivity/property.ts";
import type { RenderResult } from "../../text/content.ts";
import { Strip } from "../../text/strip.ts";
import type { Style } from "../../text/style.ts";
import { didYouMean } from "../../text/suggest.ts";
import type { LineIndex } from "../collection/line-index.ts";
import {
  clampIndex,
  type Direction,
  describeRange,
  enabledFrom,
  nextEnabled,
  outermostEnabled,
  pointerInWindow,
} from "../collection/navigation.ts";
import { RenderCache } from "../collection/render-cache.ts";
import {
  DuplicateID,
  type ItemArguments,
  Option,
  OptionDoesNotExist,
  type OptionListContent,
  splitItems,
} from "./option.ts";
import { OPTION_LIST_BINDINGS, OPTION_LIST_COMPONENTS, OPTION_LIST_CSS } from "./option-defaults.ts";
import { OptionLayout } from "./option-layout.ts";
import * as messages from "./option-messages.ts";

export interface OptionListOptions extends WidgetOptions {
  /** False shows prompts as they are, without reading `[b]` and the like. Default true. */
  readonly markup?: boolean;
  /** Leaves out the border and the padding. */
  readonly compact?: boolean;
}

/** The component that an option takes on top of `option-list--option`, by state. */
const STATE_COMPONENTS = [
  [],
  ["option-list--option-hover"],
  ["option-list--option-highlighted"],
  ["option-list--option-disabled"],
] as const;

/**
 * A list to choose one entry from. Prompts are markup or renderables, and `null` draws a separator. Only the options
 * in view are drawn, so the list may be very long.
 *
 * @example
 * yield new OptionList(["New", "Open", null, new Option("Quit", { id: "quit" })]);
 */
export class OptionList extends ScrollView {
  static readonly OptionMessage: typeof messages.OptionMessage = messages.OptionMessage;
  static readonly OptionHighlighted: typeof messages.OptionHighlighted = messages.OptionHighlighted;
  static readonly OptionSelected: typeof messages.OptionSelected = messages.OptionSelected;
  static override bindings: readonly BindingSpec[] = OPTION_LIST_BINDINGS;
  static override componentClasses: Readonly<Record<string, string>> = OPTION_LIST_COMPONENTS;
  static override defaultCss: string = OPTION_LIST_CSS;
  /** The index of the highlighted option, if any. */
  declare highlighted: number | undefined;
  /** Whether it has neither border nor padding. */
  declare compact: boolean;
  readonly #options: Option[] = [];
  readonly #byId = new Map<string, Option>();
  readonly #prompts = new OptionLayout(this, this.#options);
  readonly #drawn = new RenderCache<Option, readonly Strip[]>();
  #hovered: number | undefined;
  #linesOfFrame: LineIndex | undefined;

  constructor(...args: ItemArguments<OptionListContent, OptionListOptions>) {
    const [content, options] = splitItems<OptionListContent, OptionListOptions>(args);
    super(options);
    this.markup = options.markup ?? true;
    property(this, "compact", options.compact ?? false, { watch: (on) => this.setClass(on, "-textual-compact") });
    this.setClass(this.compact, "-textual-compact");
    this.#add(content);
    property(this, "highlighted", outermostEnabled(this.#options, 1), {
      repaint: false,
      validate: (index) => clampIndex(index, this.#options.length),
      watch: (old, _next) => this.#highlightMoved(old),
    });
  }

  /** The options, without separators. */
  get options(): readonly Option[] {
    return this.#options;
  }

  /** The number of options, not counting separators. */
  get optionCount(): number {
    return this.#options.length;
  }

  /** The option under the cursor, if any. */
  get highlightedOption(): Option | undefined {
    return this.#options[this.highlighted ?? -1];
  }

  /** Adds an option at the end or, without one, a separator. */
  addOption(option?: OptionListContent): this {
    return this.addOptions([option]);
  }

  /** Adds options at the end. If an id is taken, it throws and adds none. */
  addOptions(options: Iterable<OptionListContent>): this {
    const last = Math.max(0, this.#options.length - 1);
    this.#add([...options]);
    return this.#changedFrom(last);
  }

  /** Replaces all options, and leaves none highlighted. */
  setOptions(options: Iterable<OptionListContent>): this {
    const content = [...options];
    checkIds(content, new Map());
    return this.clearOptions().addOptions(content);
  }

  /** Removes all options. */
  clearOptions(): this {
    this.#options.length = 0;
    this.#byId.clear();
    this.highlighted = this.#hovered = undefined;
    this._layout.scrollY = 0;
    return this.#changedFrom(0);
  }

  /** The option with an id; throws when there is none. */
  getOption(id: string): Option {
    const option = this.#byId.get(id);
    if (option) return option;
    const advice = didYouMean(String(id), this.#byId.keys()) || " Give one with new Option(prompt, { id }).";
    throw new OptionDoesNotExist(`${this} has no option with the id "${id}".${advice}`);
  }

  /** Where the option with this id is; throws when there is none. */
  getOptionIndex(id: string): number {
    return this.#options.indexOf(this.getOption(id));
  }

  /** The option at an index; a negative one counts from the end. Throws when there is none. */
  getOptionAtIndex(index: number): Option {
    const option = Number.isInteger(index) ? this.#options.at(index) : undefined;
    if (option) return option;
    throw new OptionDoesNotExist(`${this} has no option at ${index}. ${describeRange(this.optionCount, "options")}`);
  }

  /** Lets the option with this id be chosen again. */
  enableOption(id: string): this {
    return this.enableOptionAtIndex(this.getOptionIndex(id));
  }

  /** Dims the option with this id, and keeps it from being chosen. */
  disableOption(id: string): this {
    return this.disableOptionAtIndex(this.getOptionIndex(id));
  }

  /** Like `enableOption`, by index. */
  enableOptionAtIndex(index: number): this {
    this.getOptionAtIndex(index)._disabled = false;
    return this.refresh();
  }

  /** Disables an option. If it is highlighted, the highlight moves on. */
  disableOptionAtIndex(index: number): this {
    this.getOptionAtIndex(index)._disabled = true;
    if (this.highlightedOption?.disabled) this.actionCursorDown();
    return this.refresh();
  }

  /** Removes the option with this id; throws when there is none. */
  removeOption(id: string): this {
    return this.removeOptionAtIndex(this.getOptionIndex(id));
  }

  /** Like `removeOption`, by index. */
  removeOptionAtIndex(index: number): this {
    const option = this.getOptionAtIndex(index);
    const at = index < 0 ? index + this.optionCount : index;
    this.#options.splice(at, 1);
    if (option.id !== undefined) this.#byId.delete(option.id);
    if (option._divider && at > 0) this.#options[at - 1]._divider = true;
    this.#hovered = undefined;
    this.#changedFrom(Math.max(0, at - 1));
    this.highlighted = clampIndex(this.highlighted, this.optionCount);
    return this;
  }

  /** Changes what the option with this id shows. */
  replaceOptionPrompt(id: string, prompt: RenderResult): this {
    return this.replaceOptionPromptAtIndex(this.getOptionIndex(id), prompt);
  }

  /** Like `replaceOptionPrompt`, by index. */
  replaceOptionPromptAtIndex(index: number, prompt: RenderResult): this {
    const option = this.getOptionAtIndex(index);
    option._prompt = prompt;
    option._renderable = undefined;
    return this.#changedFrom(Math.max(0, index));
  }

  /** Scrolls the highlighted option into view or, with `top`, to the top. */
  scrollToHighlight(options: { readonly top?: boolean } = {}): void {
    this._whenLaidOut(() => {
      const index = this.highlighted;
      if (index === undefined || !this._layout.placement) return;
      const lines = this.#lines;
      this.scrollToRegion(new Region(0, lines.startOf(index), 1, lines.heightOf(index)), { ...options, force: true });
    });
  }

  actionCursorUp(): void {
    this.highlighted = nextEnabled(this.#options, this.highlighted, -1);
  }

  actionCursorDown(): void {
    this.highlighted = nextEnabled(this.#options, this.highlighted, 1);
  }

  actionFirst(): void {
    this.highlighted = outermostEnabled(this.#options, 1);
  }

  actionLast(): void {
    this.highlighted = outermostEnabled(this.#options, -1);
  }

  override actionPageUp(): void {
    if (this.highlighted === undefined) this.actionFirst();
    else this.#turnPage(this.highlighted, -1);
  }

  override actionPageDown(): void {
    if (this.highlighted === undefined) this.actionLast();
    else this.#turnPage(this.highlighted, 1);
  }

  /** Chooses the highlighted option. */
  actionSelect(): void {
    const option = this.highlightedOption;
    if (option && !option.disabled) this._chosen(option, this.highlighted as number);
  }

  override getContentWidth(container: Size): number {
    return this.optionCount === 0 ? 0 : this.#prompts.widest(container.width) + this._gutterWidth;
  }

  override getContentHeight(_container: Size, _viewport: Size, width: number): number {
    return this.#prompts.heightAt(width - this._gutterWidth);
  }

  override renderLine(y: number): Strip {
    const lines = this.#lines;
    const index = lines.itemAt(y + this.scrollY);
    if (index === undefined) return Strip.empty;
    const option = this.#options[index];
    const state = option.disabled ? 3 : index === this.highlighted ? 2 : Number(index === this.#hovered);
    this.#drawn.check(this.styleVersion, this.#width);
    const strips = this.#drawn.get(option, state) ?? this.#drawn.set(option, state, this.#draw(option, state));
    return strips[y + this.scrollY - lines.startOf(index)] ?? Strip.empty;
  }

  /** @internal Looks the lines up once a frame, not once a line. */
  override _paintLines(top: number, bottom: number): readonly Strip[] | undefined {
    this.#linesOfFrame = this.#lines;
    const strips = super._paintLines(top, bottom);
    this.#linesOfFrame = undefined;
    return strips;
  }

  /** @internal */
  _measureLines(window: Size): Size {
    return new Size(window.width, this.#prompts.heightAt(window.width - this._gutterWidth));
  }

  /** @internal The cells left of each prompt that `_drawGutter` fills. */
  get _gutterWidth(): number {
    return 0;
  }

  /** @internal */
  _drawGutter(_option: Option, _style: Style): Strip {
    return Strip.empty;
  }

  /** @internal */
  _highlightedOn(option: Option, index: number): void {
    this.postMessage(new messages.OptionHighlighted(this, option, index));
  }

  /** @internal */
  _chosen(option: Option, index: number): void {
    this.postMessage(new messages.OptionSelected(this, option, index));
  }

  /** @internal */
  _redraw(): this {
    this.#drawn.clear();
    return this.refresh();
  }

  /** @internal */
  _onMount(): void {
    this.#highlightMoved(undefined);
  }

  /** @internal */
  _onShow(): void {
    this.scrollToHighlight();
  }

  /** @internal */
  _onClick(event: Click): void {
    const index = this.#optionUnder(event);
    if (index === undefined || this.#options[index].disabled) return;
    this.highlighted = index;
    this.actionSelect();
  }

  /** @internal */
  _onMouseMove(event: MouseMove): void {
    this.#hover(this.#optionUnder(event));
  }

  /** @internal */
  _onLeave(): void {
    this.#hover(undefined);
  }

  get #width(): number {
    return this._layout.windowSize.width - this._gutterWidth;
  }

  get #lines(): LineIndex {
    return this.#linesOfFrame ?? this.#prompts.linesAt(this.#width);
  }

  #add(content: readonly OptionListContent[]): void {
    checkIds(content, this.#byId);
    for (const item of content) {
      if (item === null || item === undefined) {
        const last = this.#options.at(-1);
        if (last) last._divider = true;
        continue;
      }
      const option = item instanceof Option ? item : new Option(item);
      option._divider = false;
      this.#options.push(option);
      if (option.id !== undefined) this.#byId.set(option.id, option);
    }
  }

  #changedFrom(index: number): this {
    this.#prompts.changedFrom(index);
    this._relayout();
    return this._redraw();
  }

  #draw(option: Option, state: number): Strip[] {
    const style = this.getComponentStyle("option-list--option", ...STATE_COMPONENTS[state]);
    const gutter = this._gutterWidth;
    const lines = this.#prompts.draw(option, this.#width, style);
    const strips = lines.map((line, at) =>
      at === 0 ? Strip.join([this._drawGutter(option, style), line]) : line.pad(gutter, 0, style),
    );
    if (option._divider)
      strips.push(
        Strip.of("─".repeat(this._layout.windowSize.width), this.getComponentStyle("option-list--separator")),
      );
    return strips;
  }

  #highlightMoved(old: number | undefined): void {
    this.#repaint(old);
    this.#repaint(this.highlighted);
    const option = this.highlightedOption;
    if (!option || option.disabled || !this.isMounted) return;
    this.scrollToHighlight();
    this._highlightedOn(option, this.highlighted as number);
  }

  #hover(index: number | undefined): void {
    if (index === this.#hovered) return;
    this.#repaint(this.#hovered);
    this.#repaint(index);
    this.#hovered = index;
  }

  #repaint(index: number | undefined): void {
    if (index === undefined || index >= this.optionCount || !this._entry) return;
    this.refreshLines(this.#lines.startOf(index), this.#lines.heightOf(index));
  }

  #optionUnder(event: MouseEvent): number | undefined {
    const line = (pointerInWindow(this, event)?.y ?? Number.NEGATIVE_INFINITY) + this.scrollY;
    const index = this.#lines.itemAt(line);
    const isSeparator =
      index !== undefined && this.#options[index]._divider && line === this.#lines.startOf(index + 1) - 1;
    return isSeparator ? undefined : index;
  }

  #turnPage(from: number, direction: Direction): void {
    const page = this._laidOutState.windowSize.height;
    const lines = this.#lines;
    const target = lines.itemAt(clamp(lines.startOf(from) + direction * page, 0, lines.height - 1));
    this.highlighted = enabledFrom(this.#options, target ?? from, direction);
  }
}

function checkIds(content: readonly OptionListContent[], taken: ReadonlyMap<string, Option>): void {
  const seen = new Set<string>();
  for (const item of content) {
    if (!(item instanceof Option) || item.id === undefined) continue;
    if (taken.has(item.id) || seen.has(item.id))
      throw new DuplicateID(`Two options have the id "${item.id}". Give each its own, or leave the id out.`);
    seen.add(item.id);
  }
}

export declare namespace OptionList {
  type OptionMessage = messages.OptionMessage;
  type OptionHighlighted = messages.OptionHighlighted;
  type OptionSelected = messages.OptionSelected;
}
