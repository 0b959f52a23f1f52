import { resolveAnsi, resolveAnsiBackground } from "../color/ansi-palette.ts";
import type { Ink } from "../paint/ink.ts";
import { INITIAL_STYLES } from "../tcss/cascade.ts";
import type { ComputedStyles } from "../tcss/computed-styles.ts";
import type { Matchable } from "../tcss/match.ts";
import { Style } from "../text/style.ts";
import { didYouMean } from "../text/suggest.ts";
import type { DomNode } from "./dom-node.ts";

const NO_TYPES: ReadonlySet<string> = new Set();

/** A component as selectors see it. */
export function partOf(owner: DomNode, name: string): Matchable {
  const hasPseudoClass = (pseudo: string): boolean =>
    (pseudo === "dark" || pseudo === "light") && owner.hasPseudoClass(pseudo);
  return { parent: owner, id: undefined, typeNames: NO_TYPES, classes: new Set([name]), hasPseudoClass };
}

/** The styles of the parts that a widget draws itself. TCSS sees each part as a child with one class. */
export class Components {
  readonly #styles = new Map<string, ComputedStyles>();

  constructor(private readonly owner: DomNode) {}

  styles(name: string): ComputedStyles {
    let styles = this.#styles.get(name);
    if (!styles) {
      const declared = this.owner._info.componentClasses;
      if (!Object.hasOwn(declared, name)) {
        const advice = didYouMean(name, Object.keys(declared)) || " Add it to its static componentClasses.";
        throw new Error(`${this.owner} has no component class "${name}".${advice}`);
      }
      styles = this.#resolve(name);
      this.#styles.set(name, styles);
    }
    return styles;
  }

  /** The parts laid over `ink`, one after another. */
  fullStyle(ink: Ink, names: readonly string[]): Style {
    let [top, opacity] = [ink, 1];
    for (const name of names) {
      const styles = this.styles(name);
      top = top.child(styles);
      if (styles.color) opacity = styles.textOpacity;
    }
    return opacity === 1 ? top.style : top.style.plus(new Style(top.color.multiplyAlpha(opacity)));
  }

  /** Only what the rules for this part say. */
  partialStyle(name: string, dark: boolean): Style {
    const { color, background, textStyle, textOpacity } = this.styles(name);
    const ground = background.a > 0 ? resolveAnsiBackground(background, dark) : undefined;
    return new Style(color && resolveAnsi(color, dark).multiplyAlpha(textOpacity), ground, textStyle.on, textStyle.off);
  }

  /** Matches the parts again, and says whether any changed. */
  update(): boolean {
    let changed = false;
    for (const [name, old] of this.#styles) {
      const styles = this.#resolve(name);
      changed ||= styles !== old;
      this.#styles.set(name, styles);
    }
    return changed;
  }

  #resolve(name: string): ComputedStyles {
    const { _runtime: runtime, _resolved: resolved } = this.owner;
    return runtime && resolved
      ? runtime.styler.sheet.resolve(partOf(this.owner, name), resolved.custom).styles
      : INITIAL_STYLES;
  }
}
