import type { AnimationOptions } from "../animation/animator.ts";
import type { Color } from "../color/color.ts";
import type { Offset, Spacing } from "../geometry/geometry.ts";
import type { ComputedStyles, Edge } from "../tcss/computed-styles.ts";
import type { Declaration } from "../tcss/declaration.ts";
import { parseDeclarations } from "../tcss/parser.ts";
import { PROPERTIES, type PropertyName } from "../tcss/properties.ts";
import type { Scalar } from "../tcss/scalar.ts";
import type { Style } from "../text/style.ts";
import type { Variables } from "../text/style-parser.ts";
import { BUILTIN_THEMES } from "../theme/builtin-themes.ts";
import type { DomNode } from "./dom-node.ts";

type CamelCase<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;
type StylePart = string | number | Color | Scalar | Spacing | Style | Edge | Offset;

/** A TCSS property's name in camelCase. */
export type StyleName = CamelCase<PropertyName>;
/** A value for an inline style: TCSS text, a number, a colour, or a list of parts. `null` removes the style. */
export type StyleInput = StylePart | readonly StylePart[] | null | undefined;

/** A widget's own styles, which beat every stylesheet. Reading one gives the computed value. */
export type InlineStyles = {
  [Name in StyleName]: StyleInput | (Name extends keyof ComputedStyles ? ComputedStyles[Name] : never);
} & Pick<InlineStyleStore, "animate" | "setVar" | "clear">;

const toKebab = (name: string): string =>
  name.replace(/[A-Z_]/g, (letter) => (letter === "_" ? "-" : `-${letter.toLowerCase()}`));
const toCamel = (name: string): string => name.replace(/-(.)/g, (_match, letter: string) => letter.toUpperCase());

function toTcss(value: StyleInput): string {
  if (Array.isArray(value)) return value.map(toTcss).join(" ");
  if (typeof value === "number") return String(Number(value.toFixed(6)));
  const isRecord = typeof value === "object" && value !== null && value.toString === Object.prototype.toString;
  return isRecord ? Object.values(value).map(toTcss).join(" ") : String(value);
}

/** Holds a node's inline declarations. Its accessors, one for each TCSS property, are added below. */
export class InlineStyleStore {
  readonly #node: DomNode;
  /** By property, oldest first. */
  readonly #declarations = new Map<string, Declaration>();
  #readWith: Variables | undefined;

  constructor(node: DomNode) {
    this.#node = node;
  }

  /** Changes a style gradually. */
  animate(name: StyleName, value: StyleInput, options: AnimationOptions = {}): void {
    const property = toKebab(name);
    const node = this.#node;
    const from = node.computedStyles;
    this.set(property, value);
    node._whenAttached(({ styler }) => styler.animate(node, property, from, options));
  }

  /** Sets a `--name` for `var(--name)` here and in all descendants. A Cellwork extension. */
  setVar(name: string, value: StyleInput): void {
    this.set(name.startsWith("--") ? name : `--${name}`, value);
  }

  /** Removes all inline styles. */
  clear(): void {
    this.#declarations.clear();
    this.#node._restyle(false);
  }

  set(property: string, value: StyleInput): void {
    if (value !== null && value !== undefined) {
      const text = toTcss(value);
      const isLatest = this.#declarations.size === 1 && this.#declarations.get(property)?.value === text;
      if (!isLatest) this.add(`${property}: ${text}`, true);
    } else if (this.#declarations.delete(property)) this.#node._restyle(false);
  }

  /** Adds declarations written as TCSS. Nothing changes when one has a fault. */
  add(source: string, isSingle: boolean = false): void {
    const variables = this.#node._runtime?.styler.sheet.variables;
    const { declarations, diagnostics } = parseDeclarations(source, variables ?? BUILTIN_THEMES[0].variables);
    const faults = diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message);
    if (isSingle && declarations.length > 1) faults.push("Set one style at a time, or use setStyles().");
    if (faults.length > 0) throw new Error(`Cannot set "${source}" on ${this.#node}. ${faults.join(" ")}`);
    if (this.#declarations.size === 0) this.#readWith = variables;
    for (const declaration of declarations) {
      this.#declarations.delete(declaration.name);
      this.#declarations.set(declaration.name, declaration);
    }
    this.#node._restyle(false);
  }

  /** The declarations, with `$variables` as the current theme has them. */
  declarations(variables: Variables): Declaration[] {
    for (const [name, { value }] of variables === this.#readWith ? [] : this.#declarations) {
      const [fresh] = value.includes("$") ? parseDeclarations(`${name}: ${value}`, variables).declarations : [];
      if (fresh) this.#declarations.set(name, fresh);
    }
    this.#readWith = variables;
    return [...this.#declarations.values()];
  }

  static {
    for (const [name, { keys }] of PROPERTIES) {
      Object.defineProperty(InlineStyleStore.prototype, toCamel(name), {
        get(this: InlineStyleStore): unknown {
          const styles = this.#node.computedStyles;
          const side = /^(margin|padding|offset)-(\w+)$/.exec(name);
          if (side) return Reflect.get(styles[side[1] as "margin"] ?? {}, side[2]);
          return keys.length === 2 ? keys.map((key) => styles[key]) : styles[keys[0]];
        },
        set(this: InlineStyleStore, value: StyleInput): void {
          this.set(name, value);
        },
      });
    }
  }
}
