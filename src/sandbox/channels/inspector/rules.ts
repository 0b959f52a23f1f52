import { partOf } from "../../../framework/app/components.ts";
import type { DomNode } from "../../../framework/app/dom-node.ts";
import type { Declaration } from "../../../framework/tcss/declaration.ts";
import { type Matchable, matches } from "../../../framework/tcss/match.ts";
import { parseStylesheet, type Rule } from "../../../framework/tcss/parser.ts";
import { type Compound, formatSelector, type Selector } from "../../../framework/tcss/selector.ts";
import type { MatchedRule, StyleSource, Stylesheet } from "../../../framework/tcss/stylesheet.ts";
import type { DeclarationRow, NodeDetails, RuleRow, SheetRow } from "../inspector.ts";
import { exportedClass, isExported } from "./classes.ts";
import { swatchOf } from "./computed.ts";
import { headOf } from "./head.ts";
import { type Block, findEffective } from "./overridden.ts";
import { keyOf } from "./tree.ts";

type Level = NodeDetails["cascade"][number];
/** Whether the project declares a class of that name. */
type IsUsers = (className: string) => boolean;

interface NodeBlock extends Block {
  readonly match?: MatchedRule;
}

const passesDown = (name: string): boolean => /^(color|text-style|visibility|--.*)$/.test(name);

const places = new WeakMap<Rule, Pick<RuleRow, "head" | "nth">>();

function placeOf({ rule, source }: MatchedRule, sheet: Stylesheet): Pick<RuleRow, "head" | "nth"> {
  let place = places.get(rule);
  if (!place) {
    const head = headOf(rule);
    const { rules } = parseStylesheet(source.text, sheet.variables);
    place = { head, nth: rules.filter((each) => each.start < rule.start && headOf(each) === head).length };
    places.set(rule, place);
  }
  return place;
}

/**
 * A selector for this widget, under the conditions of `base`. Any rule of the user's beats all defaults, so `base`
 * itself would reach too far: `Widget { background }` would paint over every built-in widget.
 */
export function selectorFor(node: DomNode, base?: Selector): string {
  const subject = base?.compounds.at(-1);
  const type = [...node.typeNames].find((name) => /^[A-Z]\w*$/.test(name)) as string;
  // Names that start with "_" or "-" are the framework's own.
  const id = node.id?.startsWith("_") ? undefined : node.id;
  const own = id === undefined ? [...node.classes].filter((name) => !name.startsWith("-")) : [];
  const compound: Compound = {
    child: subject?.child ?? false,
    types: id === undefined ? [type] : [],
    ids: id === undefined ? [] : [id],
    classes: [...new Set([...own, ...(subject?.classes ?? [])])],
    pseudoClasses: subject?.pseudoClasses ?? [],
  };
  return formatSelector({ compounds: [...(base?.compounds.slice(0, -1) ?? []), compound], specificity: 0 });
}

/** Weakest first. A rule that matches through several selectors counts with its strongest. */
function blocksOf(node: Matchable, sheet: Stylesheet, inline: readonly Declaration[]): NodeBlock[] {
  const blocks = sheet
    .matchedRules(node)
    .filter(
      ({ rule, source }, at, all) => all.findLastIndex((each) => each.rule === rule && each.source === source) === at,
    )
    .map(
      (match): NodeBlock => ({
        match,
        origin: match.source.defaultDepth === undefined ? "user" : "default",
        declarations: match.rule.declarations,
      }),
    );
  return inline.length > 0 ? [...blocks, { origin: "inline", declarations: inline }] : blocks;
}

function describeSheet({ path, text }: StyleSource, node: DomNode, isUsers: IsUsers): SheetRow {
  const owner = /^([\w$]*)\.(?:defaultCss|css)(?: \(\d+\))?$/.exec(path)?.[1];
  if (owner === undefined) return { path };
  if (exportedClass(owner)?.defaultCss === text) return { path, page: owner };
  if (isUsers(owner)) return { path, text };
  // The base classes and the parts of a built-in widget have no page of their own.
  const { chain } = node._info;
  const heirs = chain.slice(0, chain.findLastIndex(({ name }) => name === owner) + 1).reverse();
  const page = [...heirs, ...node.ancestorsWithSelf.map(({ _info }) => _info.chain[0])].find(isExported)?.name;
  return { path, text, page };
}

function selectorForPart(owner: DomNode, base: Selector): string {
  const above = { ...base, compounds: base.compounds.slice(0, -1) };
  if (above.compounds.length === 0 || !matches(above, owner)) return formatSelector(base);
  return `${selectorFor(owner, above)} ${formatSelector({ ...base, compounds: base.compounds.slice(-1) })}`;
}

/** The rules that reach a widget, those of its ancestors that pass something down to it, and those of its parts. */
export function cascadeOf(
  chosen: DomNode,
  sheet: Stylesheet,
  isUsers: IsUsers,
): Pick<NodeDetails, "cascade" | "sheets"> {
  const sheets = new Map<string, SheetRow>();
  const setNearer = new Set<string>();

  function rulesOf(node: DomNode, part?: string): RuleRow[] {
    const blocks = part
      ? blocksOf(partOf(node, part), sheet, [])
      : blocksOf(node, sheet, node._inline?.declarations(sheet.variables) ?? []);
    const isEffective = findEffective(blocks, node._resolved?.custom ?? new Map());
    return blocks.toReversed().flatMap((block): RuleRow[] => {
      const toRow = (declaration: Declaration, at: number): DeclarationRow => {
        const { name, value, important, values } = declaration;
        return {
          name,
          nth: block.declarations.slice(0, at).filter((each) => each.name === name).length,
          value: important ? `${value} !important` : value,
          swatch: swatchOf(Object.values(values ?? {})[0]),
          isOverridden: !isEffective(block, declaration) || (node !== chosen && setNearer.has(name)),
        };
      };
      const declarations = block.declarations.map(toRow).filter(({ name }) => node === chosen || passesDown(name));
      if (declarations.length === 0) return [];
      if (!block.match) return [{ selector: "", head: "", nth: 0, override: "", declarations }];
      const { source, selector } = block.match;
      sheets.set(source.path, sheets.get(source.path) ?? describeSheet(source, node, isUsers));
      const override = part ? selectorForPart(node, selector) : selectorFor(node, selector);
      return [
        {
          sheet: source.path,
          selector: formatSelector(selector),
          override,
          ...placeOf(block.match, sheet),
          declarations,
        },
      ];
    });
  }

  const levels = chosen.ancestorsWithSelf.map((node): Level => {
    const rules = rulesOf(node);
    // Text styles add up on the way down; the others are replaced.
    for (const { name, value, isOverridden } of rules.flatMap(({ declarations }) => declarations))
      if (!isOverridden && name !== "text-style" && value !== "initial") setNearer.add(name);
    return { kind: node === chosen ? "own" : "inherited", key: keyOf(node), label: String(node), rules };
  });
  const parts = Object.keys(chosen._info.componentClasses).map(
    (name): Level => ({ kind: "part", key: keyOf(chosen), label: `.${name}`, rules: rulesOf(chosen, name) }),
  );
  const cascade = [...levels, ...parts].filter(({ kind, rules }) => kind === "own" || rules.length > 0);
  return { cascade, sheets: [...sheets.values()] };
}
