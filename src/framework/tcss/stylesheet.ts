import type { Variables } from "../text/style-parser.ts";
import { type CascadeLayer, cascade, cascadeCustom } from "./cascade.ts";
import type { ComputedStyles } from "./computed-styles.ts";
import type { CustomProperties, Declaration } from "./declaration.ts";
import { StylesheetError } from "./diagnostics.ts";
import { type Matchable, matches } from "./match.ts";
import { type ParsedStylesheet, parseStylesheet, type Rule } from "./parser.ts";
import { type Selector, scopeSelector } from "./selector.ts";

/** TCSS text and where it comes from. */
export interface StyleSource {
  /** A file's path, or a name such as `Button.defaultCss`. It identifies the source. */
  readonly path: string;
  readonly text: string;
  /** For a widget's default stylesheet: how many base classes the widget has. Such sheets lose to all others. */
  readonly defaultDepth?: number;
  /** The widget type that its rules are limited to. */
  readonly scope?: string;
}

/** A rule, reached through one of its selectors. */
export interface MatchedRule {
  readonly source: StyleSource;
  readonly rule: Rule;
  readonly selector: Selector;
  /** Its place among all selectors of all sources. */
  readonly order: number;
}

/** What the cascade gives a widget. */
export interface Resolved {
  readonly styles: ComputedStyles;
  readonly custom: CustomProperties;
}

/** A node in a trie of matched rules, so that widgets which match the same rules share one result. */
interface Shared {
  readonly next: Map<MatchedRule, Shared>;
  readonly byInherited: WeakMap<CustomProperties, Resolved>;
}

const newShared = (): Shared => ({ next: new Map(), byInherited: new WeakMap() });
const parseCaches = new WeakMap<Variables, Map<string, ParsedStylesheet>>();

/** Parses through a cache that outlives the app, since a reload brings mostly the same sheets. */
function parse({ path, text }: StyleSource, variables: Variables): ParsedStylesheet {
  const cache = parseCaches.get(variables) ?? new Map<string, ParsedStylesheet>();
  parseCaches.set(variables, cache);
  const parsed = cache.get(text) ?? parseStylesheet(text, variables);
  cache.delete(text);
  cache.set(text, parsed);
  if (cache.size > 100) cache.delete(cache.keys().next().value as string);
  const errors = parsed.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new StylesheetError(path, text, errors);
  return parsed;
}

function compareStrength(a: MatchedRule, b: MatchedRule): number {
  const [depthA, depthB] = [a.source.defaultDepth, b.source.defaultDepth];
  if ((depthA === undefined) !== (depthB === undefined)) return depthA === undefined ? 1 : -1;
  return a.selector.specificity - b.selector.specificity || (depthA ?? 0) - (depthB ?? 0) || a.order - b.order;
}

/** The declarations of `rules` (weakest first) in the order that the cascade applies them. */
export function toLayers(rules: readonly MatchedRule[]): CascadeLayer[] {
  return [true, false].map((isDefault) => {
    const all = rules.flatMap(({ source, rule }) =>
      (source.defaultDepth !== undefined) === isDefault ? rule.declarations : [],
    );
    return {
      isDefault,
      declarations: [...all.filter((each) => !each.important), ...all.filter((each) => each.important)],
    };
  });
}

/** All the TCSS of an app, indexed for matching. A change that has faults throws and leaves it as it was. */
export class Stylesheet {
  readonly #sources = new Map<string, StyleSource>();
  #variables: Variables;
  /** Selectors by the most specific name in their last compound. */
  readonly #byId = new Map<string, MatchedRule[]>();
  readonly #byClass = new Map<string, MatchedRule[]>();
  readonly #byType = new Map<string, MatchedRule[]>();
  #byTypeNames = new WeakMap<ReadonlySet<string>, MatchedRule[]>();
  /** The `.classes` and `:pseudo-classes` that selectors test, and whether any tests them on an ancestor. */
  readonly #conditions = new Map<string, boolean>();
  #shared = newShared();
  #count = 0;

  constructor(variables: Variables) {
    this.#variables = variables;
  }

  get sources(): readonly StyleSource[] {
    return [...this.#sources.values()];
  }

  get variables(): Variables {
    return this.#variables;
  }

  /** Adds a source, or replaces the one with the same path. */
  set(source: StyleSource): void {
    parse(source, this.#variables);
    const replaces = this.#sources.has(source.path);
    this.#sources.set(source.path, source);
    if (replaces) this.#reindex();
    else this.#index(source);
  }

  setVariables(variables: Variables): void {
    for (const source of this.#sources.values()) parse(source, variables);
    this.#variables = variables;
    this.#reindex();
  }

  /** Whether a change of `.class` or `:pseudo-class` can restyle only the widget, also its descendants, or nothing. */
  reachOf(condition: string): "none" | "self" | "descendants" {
    const onAncestor = this.#conditions.get(condition);
    return onAncestor === undefined ? "none" : onAncestor ? "descendants" : "self";
  }

  /** Whether any selector tests a `.class` or `:pseudo-class` that fits `pattern`. */
  tests(pattern: RegExp): boolean {
    for (const condition of this.#conditions.keys()) if (pattern.test(condition)) return true;
    return false;
  }

  /** The selectors that could match `node`, going by one name alone. */
  candidates(node: Matchable): readonly MatchedRule[] {
    let found = this.#byTypeNames.get(node.typeNames);
    if (!found) {
      found = ["*", ...node.typeNames].flatMap((type) => this.#byType.get(type) ?? []);
      this.#byTypeNames.set(node.typeNames, found);
    }
    const byId = node.id === undefined ? undefined : this.#byId.get(node.id);
    if (byId) found = found.concat(byId);
    for (const name of node.classes) {
      const byClass = this.#byClass.get(name);
      if (byClass) found = found.concat(byClass);
    }
    return found;
  }

  /** The rules that match `node`, weakest first. */
  matchedRules(node: Matchable): MatchedRule[] {
    return this.candidates(node)
      .filter(({ selector }) => matches(selector, node))
      .sort(compareStrength);
  }

  resolve(node: Matchable, inherited: CustomProperties, inline?: readonly Declaration[]): Resolved {
    if (inline?.length) return this.#compute(node, inherited, inline);
    let shared = this.#shared;
    for (const candidate of this.candidates(node)) {
      if (!matches(candidate.selector, node)) continue;
      let next = shared.next.get(candidate);
      if (!next) {
        next = newShared();
        shared.next.set(candidate, next);
      }
      shared = next;
    }
    let resolved = shared.byInherited.get(inherited);
    if (!resolved) {
      resolved = this.#compute(node, inherited, []);
      shared.byInherited.set(inherited, resolved);
    }
    return resolved;
  }

  #compute(node: Matchable, inherited: CustomProperties, inline: readonly Declaration[]): Resolved {
    const layers = toLayers(this.matchedRules(node));
    const custom = cascadeCustom([...layers, { declarations: inline, isDefault: false }], inherited);
    return { styles: cascade(layers, custom, inline), custom };
  }

  #reindex(): void {
    for (const map of [this.#byId, this.#byClass, this.#byType, this.#conditions]) map.clear();
    this.#shared = newShared();
    this.#count = 0;
    for (const source of this.#sources.values()) this.#index(source);
  }

  #index(source: StyleSource): void {
    this.#byTypeNames = new WeakMap();
    for (const rule of parse(source, this.#variables).rules) {
      for (const written of rule.declarations.length > 0 ? rule.selectors : []) {
        const selector = source.scope ? scopeSelector(written, source.scope) : written;
        const subject = selector.compounds[selector.compounds.length - 1];
        const [index, name] = subject.ids[0]
          ? [this.#byId, subject.ids[0]]
          : subject.classes[0]
            ? [this.#byClass, subject.classes[0]]
            : [this.#byType, subject.types[0] ?? "*"];
        if (!index.has(name)) index.set(name, []);
        index.get(name)?.push({ source, rule, selector, order: this.#count++ });
        for (const compound of selector.compounds) {
          const conditions = [
            ...compound.classes.map((each) => `.${each}`),
            ...compound.pseudoClasses.map((each) => `:${each}`),
          ];
          for (const condition of conditions) {
            this.#conditions.set(condition, compound !== subject || this.#conditions.get(condition) === true);
          }
        }
      }
    }
  }
}
