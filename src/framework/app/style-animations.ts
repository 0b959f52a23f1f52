import type { AnimationOptions, Animator } from "../animation/animator.ts";
import { interpolate, type ToCells } from "../animation/interpolate.ts";
import { clamp, Size } from "../geometry/geometry.ts";
import { finishStyles, sameValue } from "../tcss/cascade.ts";
import type { ComputedStyles, StyleKey, StyleValues } from "../tcss/computed-styles.ts";
import { PROPERTIES } from "../tcss/properties.ts";
import { Scalar } from "../tcss/scalar.ts";
import type { DomNode } from "./dom-node.ts";
import type { StyleInput } from "./inline-styles.ts";

const NO_OFFSET = { x: Scalar.zero, y: Scalar.zero };

/** A style's value as something to move from or to, also where it is unset. */
function endpoint(node: DomNode, styles: ComputedStyles, key: StyleKey): unknown {
  if (key === "offset") return styles.offset ?? NO_OFFSET;
  return key === "color" ? (styles.color ?? node._parent?._ink.color) : styles[key];
}

/** Resolves lengths as layout would. `auto` and `fr` are known only for the size that the widget has now. */
function cellsFor(node: DomNode, key: StyleKey, from: unknown): ToCells {
  const own = node._asWidget?._layout.outerSize ?? Size.zero;
  const container = key === "offset" ? own : (node._parent?._asWidget?._layout.windowSize ?? own);
  return (scalar, field) => {
    const axis = field === "y" || /height/i.test(key) ? "height" : "width";
    if (scalar.unit === "auto" || scalar.unit === "fr") return scalar === from ? own[axis] : undefined;
    return scalar.resolve(axis, container, node._runtime?.viewport ?? container);
  };
}

/** Transitions and style animations: values that stand in for the cascade's while they run. */
export class StyleAnimations {
  readonly #overrides = new WeakMap<DomNode, Map<StyleKey, unknown>>();

  constructor(
    private readonly animator: Animator,
    private readonly flushStyles: () => void,
  ) {}

  /** Puts the cascade's styles into effect, with any running animations on top. */
  apply(node: DomNode): void {
    if (!node._resolved) return;
    const [old, settled, overrides] = [node._styles, node._resolved.styles, this.#overrides.get(node)];
    node._styles = overrides?.size
      ? finishStyles({ ...settled, ...Object.fromEntries(overrides) } as StyleValues)
      : settled;
    node._restyled(old);
  }

  /** Starts the transitions of those styles that the cascade has just changed from `before`. */
  startTransitions(node: DomNode, before: ComputedStyles): void {
    const after = node._resolved?.styles as ComputedStyles;
    for (const { property, ...timing } of this.animator.enabled ? after.transition : []) {
      const keys = PROPERTIES.get(property)?.keys ?? [];
      if (keys.some((key) => !sameValue(before[key], after[key]))) this.start(node, property, node._styles, timing);
    }
  }

  /** Moves a property from how it is in `from` to what the cascade now says. */
  start(node: DomNode, property: string, from: ComputedStyles, options: AnimationOptions): void {
    const overrides = this.#overrides.get(node) ?? new Map<StyleKey, unknown>();
    this.#overrides.set(node, overrides);
    for (const [at, key] of (PROPERTIES.get(property)?.keys ?? []).entries()) {
      const start = endpoint(node, from, key);
      const toCells = cellsFor(node, key, start);
      const step = (share: number, isLast: boolean): void => {
        const value = interpolate(start, endpoint(node, node._resolved?.styles ?? from, key), share, toCells);
        if (isLast) overrides.delete(key);
        else if (typeof value !== "number") overrides.set(key, value);
        else overrides.set(key, /opacity/i.test(key) ? clamp(value, 0, 1) : Math.max(0, Math.round(value)));
        this.apply(node);
      };
      step(0, false);
      this.animator.start(node, `styles.${key}`, step, at === 0 ? options : { ...options, onComplete: undefined });
    }
  }

  /** Ends the animation of a style, named in camelCase. Without `complete`, its present value becomes inline. */
  stop(node: DomNode, name: string, complete: boolean): void {
    const present = this.#overrides.get(node)?.get(name as StyleKey);
    if (!complete && present !== undefined) {
      Reflect.set(node.styles, name, present as StyleInput);
      this.#overrides.get(node)?.delete(name as StyleKey);
    }
    this.animator.stop(node, `styles.${name}`, complete);
    this.flushStyles();
  }
}
