import type { Grammars, Parser } from "./languages.ts";

export type SyntaxTree = ReturnType<Parser["parse"]>;

/** How each kind of token looks, in the colours of the app's theme. */
export const TOKEN_STYLES = {
  comment: "italic $text-muted",
  string: "$text-success",
  number: "$text-warning",
  boolean: "$text-warning",
  constant: "$text-warning",
  keyword: "$text-accent",
  operator: "",
  punctuation: "",
  function: "$text-primary",
  class: "bold $text-primary",
  type: "$text-secondary",
  property: "",
  key: "$text-primary",
  tag: "$text-error",
  heading: "bold $text-primary",
  bold: "bold",
  italic: "italic",
  link: "underline $text-secondary",
  code: "$text-success",
  marker: "$text-accent",
} as const;

/** The kinds of token that highlighting tells apart. */
export type TokenKind = keyof typeof TOKEN_STYLES;

type Highlighter = ReturnType<Grammars["tagHighlighter"]>;
type Tag = Grammars["tags"]["comment"];

let highlighter: Highlighter | undefined;

function createHighlighter({ tags, tagHighlighter }: Grammars): Highlighter {
  const kinds: Record<TokenKind, Tag[]> = {
    comment: [tags.comment],
    string: [tags.string, tags.regexp, tags.escape],
    number: [tags.number, tags.unit, tags.color],
    boolean: [tags.bool],
    constant: [tags.null, tags.atom, tags.labelName],
    keyword: [tags.keyword],
    operator: [tags.operator],
    punctuation: [tags.punctuation, tags.derefOperator],
    function: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.meta,
    ],
    class: [tags.className],
    type: [tags.typeName, tags.namespace],
    property: [tags.propertyName],
    key: [tags.attributeName],
    tag: [tags.tagName],
    heading: [tags.heading],
    bold: [tags.strong],
    italic: [tags.emphasis],
    link: [tags.link, tags.url],
    code: [tags.monospace],
    marker: [tags.processingInstruction, tags.contentSeparator],
  };
  return tagHighlighter(Object.entries(kinds).map(([kind, tag]) => ({ tag, class: kind })));
}

// In these grammars a property is what the eye looks for; in code, colouring each one would be noise.
const KEYED_ROOTS = ["JsonText", "StyleSheet"];

/** Visits the tokens between two offsets in order. Text of several kinds, such as a bold link, comes once for each. */
export function forEachToken(
  pack: Grammars,
  tree: SyntaxTree,
  from: number,
  to: number,
  visit: (start: number, end: number, kind: TokenKind) => void,
): void {
  highlighter ??= createHighlighter(pack);
  const { style } = highlighter;
  const hasKeys = KEYED_ROOTS.includes(tree.type.name);
  // For each open node: the kinds of its own text, and those that it passes down.
  const open: { readonly own: readonly string[]; readonly passed: readonly string[] }[] = [];
  let done = from;
  const emitUpTo = (position: number): void => {
    const end = Math.min(position, to);
    if (end <= done) return;
    for (const kind of open.at(-1)?.own ?? [])
      visit(done, end, hasKeys && kind === "property" ? "key" : (kind as TokenKind));
    done = end;
  };
  // Lezer's own `highlightTree` steps through every sibling before `from`, which is slow far down a large document.
  tree.iterate({
    from,
    to,
    enter: (node) => {
      emitUpTo(node.from);
      const rule = pack.getStyleTags(node);
      const inherited = open.at(-1)?.passed ?? [];
      const own = [...inherited, ...((rule && style(rule.tags))?.split(" ") ?? [])];
      open.push({ own, passed: rule?.inherit || rule?.opaque ? own : inherited });
    },
    leave: (node) => {
      emitUpTo(node.to);
      open.pop();
    },
  });
}
