import { Ink } from "../paint/ink.ts";
import { INITIAL_STYLES } from "../tcss/cascade.ts";
import type { ComputedStyles } from "../tcss/computed-styles.ts";
import type { Matchable } from "../tcss/match.ts";
import type { Resolved } from "../tcss/stylesheet.ts";
import type { DomNode } from "./dom-node.ts";
import { InlineStyleStore, type InlineStyles, type StyleInput } from "./inline-styles.ts";
import { MessagePump, Phase } from "./message-pump.ts";
import { hasPseudoClass } from "./pseudo-classes.ts";

const DETACHED_INK = Ink.root(true);
const NO_CLASSES: ReadonlySet<string> = new Set();

/** Checks an id or a class name, so that a selector can reach it. */
export function checkIdentifier(kind: "id" | "class", name: string): string {
  if (/^[a-z_-][\w-]*$/i.test(name)) return name;
  const advice = /^[#.]/.test(name)
    ? `Leave out the "${name[0]}".`
    : 'Use letters, digits, "-" and "_", and do not start with a digit.';
  throw new Error(`"${name}" is not a valid ${kind}. ${advice}`);
}

const splitNames = (names: Iterable<string>): string[] =>
  [...names].flatMap((name) => name.split(/\s+/).filter(Boolean));

/** Classes, pseudo-classes and styles: the part of a node that TCSS sees. */
export abstract class StyledNode extends MessagePump implements Matchable {
  /** TCSS that comes with the class. It applies within the widget, and loses to the app's stylesheets. */
  static defaultCss: string = "";
  /** False lets `defaultCss` and a screen's `css` reach outside the widget. */
  static scopedCss: boolean = true;
  abstract readonly parent: DomNode | undefined;
  abstract readonly id: string | undefined;
  /** @internal What the cascade gave, before animations. */
  _resolved: Resolved | undefined;
  /** @internal The styles in effect as of the last restyle. */
  _styles: ComputedStyles = INITIAL_STYLES;
  /** @internal */
  _inline: InlineStyleStore | undefined;
  /** @internal */
  _hovered: boolean = false;
  /** @internal */
  _focused: boolean = false;
  /** @internal */
  _focusWithin: boolean = false;
  #forcedPseudoClasses: ReadonlySet<string> | undefined;
  #classes: ReadonlySet<string> = NO_CLASSES;

  /** The names that a type selector finds it by: its class's and its base classes'. */
  get typeNames(): ReadonlySet<string> {
    return this._info.typeNames;
  }

  /** Its TCSS classes. Assign a string or a list to replace them. */
  get classes(): ReadonlySet<string> {
    return this.#classes;
  }

  set classes(names: string | Iterable<string>) {
    const old = this.#classes;
    const next = new Set(splitNames(typeof names === "string" ? [names] : names));
    const added = [...next].filter((name) => !old.has(name)).map((name) => checkIdentifier("class", name));
    this.#classes = next;
    for (const name of [...added, ...[...old].filter((each) => !next.has(each))]) this._conditionChanged(`.${name}`);
  }

  /** Its inline styles: `widget.styles.background = "navy"`. */
  get styles(): InlineStyles {
    return this.#inlineStore as unknown as InlineStyles;
  }

  /** Its styles after the cascade. */
  get computedStyles(): ComputedStyles {
    if (this._phase !== Phase.detached) this._runtime?.styler.flush();
    return this._styles;
  }

  /** Whether it has all of these classes. */
  hasClass(...names: string[]): boolean {
    return names.every((name) => this.#classes.has(name));
  }

  /** Adds TCSS classes. */
  addClass(...names: string[]): this {
    return this.setClass(true, ...names);
  }

  /** Removes TCSS classes. */
  removeClass(...names: string[]): this {
    return this.setClass(false, ...names);
  }

  /** Replaces all its classes. */
  setClasses(names: string | Iterable<string>): this {
    this.classes = names;
    return this;
  }

  /** Adds the classes if `present`, else removes them. */
  setClass(present: boolean, ...names: string[]): this {
    if (names.every((name) => this.#classes.has(name) === !!present && !name.includes(" "))) return this;
    const given = splitNames(names);
    this.classes = present ? [...this.#classes, ...given] : [...this.#classes].filter((name) => !given.includes(name));
    return this;
  }

  /** Adds each class that it lacks, and removes each that it has. */
  toggleClass(...names: string[]): this {
    for (const name of splitNames(names)) this.setClass(!this.#classes.has(name), name);
    return this;
  }

  /** Whether a pseudo-class such as `hover` holds now. */
  hasPseudoClass(name: string): boolean {
    return this.#forcedPseudoClasses?.has(name) || hasPseudoClass(this as StyledNode as DomNode, name);
  }

  /** Adds inline styles written as TCSS: `widget.setStyles("width: 20; color: $accent")`. */
  setStyles(declarations: string): this {
    this.#inlineStore.add(declarations);
    return this;
  }

  /** Sets a `--name` for `var(--name)` here and in all descendants. A Cellwork extension. */
  setVar(name: string, value: StyleInput): this {
    this.#inlineStore.setVar(name, value);
    return this;
  }

  /** @internal For the devtools: pseudo-classes that hold whatever the state. */
  get _forcedPseudoClasses(): ReadonlySet<string> {
    return this.#forcedPseudoClasses ?? NO_CLASSES;
  }

  set _forcedPseudoClasses(names: ReadonlySet<string>) {
    this.#forcedPseudoClasses = names;
    this._restyle(true);
  }

  /** @internal */
  get _ink(): Ink {
    return (this.parent?._ink ?? this._runtime?.styler.rootInk ?? DETACHED_INK).child(this._styles);
  }

  /** @internal */
  _restyle(withDescendants: boolean): void {
    if (this._phase !== Phase.detached)
      this._runtime?.styler.invalidate(this as StyledNode as DomNode, withDescendants);
  }

  /** @internal Restyles what a change of this `.class` or `:pseudo-class` can affect. */
  _conditionChanged(condition: string): void {
    const reach = this._runtime?.styler.sheet.reachOf(condition) ?? "none";
    if (reach !== "none") this._restyle(reach === "descendants");
  }

  get #inlineStore(): InlineStyleStore {
    this._inline ??= new InlineStyleStore(this as StyledNode as DomNode);
    return this._inline;
  }
}
