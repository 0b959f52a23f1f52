import { nearest } from "../text/suggest.ts";
import { pseudoAdvice } from "./advice.ts";
import { Fault, type Range, Reporter, rangeOf } from "./diagnostics.ts";
import { type Token, tokenize } from "./tokenizer.ts";

/** Every pseudo-class, with what it matches. */
export const PSEUDO_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    hover: "The pointer is over the widget.",
    focus: "The widget has the focus.",
    blur: "The widget does not have the focus.",
    "focus-within": "The widget or one of its descendants has the focus.",
    "can-focus": "The widget can take the focus.",
    disabled: "The widget or one of its ancestors is disabled.",
    enabled: "Neither the widget nor any of its ancestors is disabled.",
    dark: "The theme is dark.",
    light: "The theme is light.",
    empty: "The widget has no displayed children.",
    "first-child": "The first of its displayed siblings.",
    "last-child": "The last of its displayed siblings.",
    "first-of-type": "The first of its displayed siblings of the same type.",
    "last-of-type": "The last of its displayed siblings of the same type.",
    odd: "The first, third, fifth… of its displayed siblings.",
    even: "The second, fourth, sixth… of its displayed siblings.",
    nocolor: "Colour is switched off, as by NO_COLOR.",
    ansi: "The terminal's own palette is in use. Never matches in Cellwork.",
    inline: "The app runs below the prompt. Never matches in Cellwork.",
  }),
);

/** The extension that compares the terminal's size with a number, as in `:width-gt-80`. */
export const SIZE_PSEUDO_CLASS = /^(width|height)-(gt|lt)-(\d+)$/;

/** Conditions on one widget, such as `Button.big:hover`. */
export interface Compound {
  /** Whether it must be the direct child of the compound before it. */
  readonly child: boolean;
  readonly types: readonly string[];
  readonly ids: readonly string[];
  readonly classes: readonly string[];
  readonly pseudoClasses: readonly string[];
}

export interface Selector {
  readonly compounds: readonly Compound[];
  /** Ids, classes and pseudo-classes, and types, a byte each. */
  readonly specificity: number;
}

interface Draft {
  child: boolean;
  nested: boolean;
  types: string[];
  ids: string[];
  classes: string[];
  pseudoClasses: string[];
}

const NAME = /^[a-z_-][\w-]*$/i;
const MOST_SELECTORS = 1024;
const UNSUPPORTED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "+": 'There are no sibling combinators. Use a space or ">", or give the widget a class.',
    "~": 'There are no sibling combinators. Use a space or ">", or give the widget a class.',
    "[": "There are no attribute selectors. Give the widget a class or an id.",
    "@": 'There are no @ rules. To follow the size of the terminal, use a selector such as "Screen:width-lt-80".',
    "/": 'Comments are written "/* like this */".',
  }),
);

function readPseudoClass(colon: Token, rest: readonly Token[], reporter: Reporter): string {
  const isElement = rest[0]?.text === ":";
  const word = rest[isElement ? 1 : 0];
  if (word?.type !== "word" || word.spaced)
    throw new Fault('Expected a pseudo-class such as "hover" right after ":".', colon);
  const advice = pseudoAdvice(word.text);
  if (!isElement && PSEUDO_CLASSES.has(word.text)) return word.text;
  if (!isElement && SIZE_PSEUDO_CLASS.test(word.text)) {
    reporter.notPortable(`:${word.text}`, rangeOf([colon, word]));
    return word.text;
  }
  if (isElement) {
    const remedy = advice ?? "Style the parts of a widget through its component classes.";
    throw new Fault(`There is no pseudo-element "::${word.text}". ${remedy}`, rangeOf([colon, word]));
  }
  const guess = advice ? undefined : nearest(word.text, PSEUDO_CLASSES.keys());
  const remedy = guess ? "" : ` ${advice ?? `Choose from: ${[...PSEUDO_CLASSES.keys()].join(", ")}.`}`;
  throw Fault.replace(`There is no pseudo-class ":${word.text}".${remedy}`, word, guess);
}

function readDrafts(tokens: readonly Token[], reporter: Reporter): Draft[] {
  const drafts: Draft[] = [];
  let child = false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.text === ">") {
      if (child || at === tokens.length - 1) throw new Fault('Expected a selector after ">".', token);
      child = true;
      continue;
    }
    if (child || token.spaced || at === 0) {
      drafts.push({ child, nested: false, types: [], ids: [], classes: [], pseudoClasses: [] });
    }
    child = false;
    const draft = drafts[drafts.length - 1];
    const next = tokens[at + 1];
    if (token.text === "&" && at === 0) draft.nested = true;
    else if (token.text === ":") draft.pseudoClasses.push(readPseudoClass(token, tokens.slice(++at, at + 2), reporter));
    else if (token.text === "." && next && !next.spaced && NAME.test(next.text)) draft.classes.push(tokens[++at].text);
    else if (token.text[0] === "#" && NAME.test(token.text.slice(1))) draft.ids.push(token.text.slice(1));
    else if (/^[A-Z_]\w*$/.test(token.text)) draft.types.push(token.text);
    else if (/^[a-z]\w*$/.test(token.text)) {
      const type = token.text[0].toUpperCase() + token.text.slice(1);
      throw Fault.replace('A widget type starts with a capital, a class with "." and an id with "#".', token, type);
    } else if (token.text !== "*") {
      const remedy = UNSUPPORTED.get(token.text) ?? "Use a type (Button), a class (.name), an id (#name) or *.";
      throw new Fault(`"${token.text}" cannot stand here in a selector. ${remedy}`, token);
    }
  }
  return drafts;
}

function toSelector(compounds: readonly Compound[]): Selector {
  const count = (pick: (compound: Compound) => number): number =>
    Math.min(
      255,
      compounds.reduce((total, compound) => total + pick(compound), 0),
    );
  const classes = count((compound) => compound.classes.length + compound.pseudoClasses.length);
  return {
    compounds,
    specificity: (count(({ ids }) => ids.length) << 16) | (classes << 8) | count(({ types }) => types.length),
  };
}

function nest(parent: Selector, [first, ...rest]: readonly Draft[]): Selector {
  if (!first.nested) return toSelector([...parent.compounds, first, ...rest]);
  const last = parent.compounds[parent.compounds.length - 1];
  const merged: Compound = {
    child: last.child,
    types: [...last.types, ...first.types],
    ids: [...last.ids, ...first.ids],
    classes: [...last.classes, ...first.classes],
    pseudoClasses: [...last.pseudoClasses, ...first.pseudoClasses],
  };
  return toSelector([...parent.compounds.slice(0, -1), merged, ...rest]);
}

/** Reads a comma-separated list. `parents` are the selectors of the enclosing rule, if there is one. */
export function readSelectors(
  tokens: readonly Token[],
  parents: readonly Selector[] | undefined,
  place: Range,
  reporter: Reporter,
): Selector[] {
  const groups: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === ",") groups.push([]);
    else groups[groups.length - 1].push(token);
  }
  if (groups.length * (parents?.length ?? 1) > MOST_SELECTORS) {
    throw new Fault(`This rule expands to more than ${MOST_SELECTORS} selectors. Nest fewer lists.`, place);
  }
  return groups.flatMap((group) => {
    if (group.length === 0) throw new Fault("A selector is missing here, such as Button, .name or #name.", place);
    const drafts = readDrafts(group, reporter);
    if (parents) return parents.map((parent) => nest(parent, drafts));
    if (drafts[0].nested || drafts[0].child) {
      throw new Fault(`"${group[0].text}" can only start a rule that is nested in another.`, group[0]);
    }
    return [toSelector(drafts)];
  });
}

/** Limits a selector of a default stylesheet to the widget type that declares it. */
export function scopeSelector(selector: Selector, type: string): Selector {
  if (selector.compounds[0].types[0] === type) return selector;
  const scope: Compound = { child: false, types: [type], ids: [], classes: [], pseudoClasses: [] };
  return { compounds: [scope, ...selector.compounds], specificity: selector.specificity };
}

const queryCache = new Map<string, readonly Selector[]>();

/** Reads the selector of a query, and throws an error that explains a bad one. */
export function parseSelectors(text: string): readonly Selector[] {
  const cached = queryCache.get(text);
  if (cached) return cached;
  const reporter = new Reporter(text);
  const selectors = reporter.attempt(() =>
    readSelectors(tokenize(text), undefined, { start: 0, end: text.length }, reporter),
  );
  if (!selectors) {
    const { column, message } = reporter.diagnostics[reporter.diagnostics.length - 1];
    throw new Error(`Bad selector "${text}" at column ${column}: ${message}`);
  }
  if (queryCache.size > 1000) queryCache.clear();
  queryCache.set(text, selectors);
  return selectors;
}

/** The selector as TCSS, with nesting spelled out. */
export function formatSelector({ compounds }: Selector): string {
  const marked = (mark: string, names: readonly string[]): string => names.map((name) => mark + name).join("");
  return compounds
    .map(({ child, types, ids, classes, pseudoClasses }) => {
      const subject = types.join("") + marked("#", ids) + marked(".", classes) || "*";
      return (child ? "> " : "") + subject + marked(":", pseudoClasses);
    })
    .join(" ");
}
