import { Color } from "../../../framework/color/color.ts";
import type { Range } from "../../../framework/tcss/diagnostics.ts";
import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import type { Property } from "../../../framework/tcss/property.ts";
import { PSEUDO_CLASSES } from "../../../framework/tcss/selector.ts";
import { COLOR_NAMES } from "../../../framework/tcss/value-readers.ts";
import { colorOf, variablesIn } from "./colors.ts";
import { FUNCTIONS, propertyHelp, pseudoClassHelp } from "./hover.ts";
import { classify, endsStatement, isOpenComment, type RoleToken } from "./roles.ts";
import type { Vocabulary } from "./vocabulary.ts";

export type CompletionKind =
  "property" | "value" | "color" | "function" | "variable" | "type" | "id" | "class" | "pseudo";

export interface Completion {
  readonly label: string;
  readonly kind: CompletionKind;
  /** Lower ranks are listed first. */
  readonly rank: number;
  readonly detail?: string;
  /** Markdown. */
  readonly help?: string;
  /** What to insert in place of the label, with `$0` where the cursor goes. */
  readonly snippet?: string;
  /** `#rrggbb`, for a swatch. */
  readonly color?: string;
}

const SIZE_EXAMPLES = ["width-gt-80", "width-lt-80", "height-gt-24", "height-lt-24"];
const UNITS = ["fr", "%", "w", "h", "vw", "vh"];

const swatch = (color: Color | undefined): string | undefined => color?.withAlpha(1).hex;

function properties(after: string): Completion[] {
  const hasColon = /^[\w-]*[ \t]*:/.test(after);
  return [...PROPERTIES.keys()].map((label) => ({
    label,
    kind: "property",
    rank: 0,
    help: propertyHelp(label),
    snippet: hasColon ? undefined : `${label}: $0${/^[ \t]*;/.test(after) ? "" : ";"}`,
  }));
}

function types({ types }: Vocabulary): Completion[] {
  return [...types].map(([label, help]) => ({ label, kind: "type", rank: help ? 2 : 1, help }));
}

function ids({ ids }: Vocabulary): Completion[] {
  return [...ids].map((id) => ({ label: `#${id}`, kind: "id", rank: 1 }));
}

/** The project's classes, then the parts of widgets, those of the types in `named` first. */
function classes({ classes, componentClasses }: Vocabulary, named: ReadonlySet<string>): Completion[] {
  return [...new Set([...classes, ...componentClasses.keys()])].map((name) => {
    const part = componentClasses.get(name);
    const rank = !part ? 1 : named.has(part.owner) ? 0 : 3;
    return { label: `.${name}`, kind: "class", rank, detail: part?.owner, help: part?.meaning };
  });
}

function pseudoClasses(): Completion[] {
  return [...PSEUDO_CLASSES.keys(), ...SIZE_EXAMPLES].map((name) => ({
    label: `:${name}`,
    kind: "pseudo",
    rank: PSEUDO_CLASSES.has(name) ? 0 : 1,
    help: pseudoClassHelp(name),
  }));
}

/** Values for a property, or for a variable, which may hold anything. */
function values(property: Property | undefined, word: string, before: string, { variables }: Vocabulary): Completion[] {
  const plain = (label: string, rank: number = 0): Completion => ({ label, kind: "value", rank });
  if (/!\s*[\w]*$/.test(before)) return [plain("important")];
  if (/var\(\s*[\w-]*$/.test(before)) return [...new Set(before.match(/--[\w-]+(?=\s*:)/g))].map((name) => plain(name));
  if (word.startsWith("#")) return [];
  const number = /^-?[\d.]+/.exec(word)?.[0];
  if (number) {
    const wantsUnit = word !== number && property?.syntax.includes("<length>");
    return wantsUnit ? UNITS.map((unit) => plain(number + unit)) : [];
  }
  const takesColor = property?.takesColor ?? true;
  const known = variablesIn(before, variables);
  const fitting = [...known].flatMap(([name, value]): Completion[] => {
    const color = swatch(colorOf(value, known));
    const isOwn = variables.get(name) !== value;
    const isColor = color !== undefined || value.startsWith("auto");
    if (!isOwn && property && (isColor ? !takesColor : !property.keywords.includes(value.split(" ")[0]))) return [];
    return [
      { label: `$${name}`, kind: "variable", rank: isOwn ? 1 : name.includes("-") ? 3 : 2, detail: value, color },
    ];
  });
  if (word.startsWith("$")) return fitting;
  const colors = (takesColor ? COLOR_NAMES : []).map(
    (label): Completion => ({ label, kind: "color", rank: 4, color: swatch(Color.tryParse(label)) }),
  );
  const calls = [...FUNCTIONS]
    .filter(([name]) => takesColor || name === "var")
    .map(
      ([label, [detail, help]]): Completion => ({
        label,
        kind: "function",
        rank: 5,
        detail,
        help,
        snippet: `${label}($0)`,
      }),
    );
  const keywords = new Set([
    ...(property?.keywords ?? []),
    ...(property?.syntax.includes("<property>") ? PROPERTIES.keys() : []),
  ]);
  const example = property && !takesColor && !keywords.has(property.example) ? [plain(property.example, 1)] : [];
  return [
    ...[...keywords].map((label) => plain(label)),
    ...example,
    ...fitting,
    ...colors,
    ...calls,
    plain("initial", 6),
  ];
}

/** The types that the selectors around the end of `tokens` name, one set for each open block and one for the rest. */
function openSelectors(tokens: readonly RoleToken[]): string[][] {
  const blocks: string[][] = [[]];
  for (const token of tokens) {
    if (token.role === "type") blocks[blocks.length - 1].push(token.text);
    else if (token.text === "{") blocks.push([]);
    else if (token.text === "}") blocks.splice(Math.max(0, blocks.length - 2), 2, []);
  }
  return blocks;
}

/** What may be written at `offset`, and the range that it replaces. */
export function complete(source: string, offset: number, vocabulary: Vocabulary): Range & { items: Completion[] } {
  const before = source.slice(0, offset);
  const line = before.slice(Math.max(before.lastIndexOf("\n") + 1, offset - 200));
  const offer = (word: string, items: Completion[]) => ({ start: offset - word.length, end: offset, items });
  const last = classify(before).tokens.at(-1);
  const inLineComment = last?.type === "comment" && last.text[0] === "#" && last.end === offset;
  if (last && (isOpenComment(last) || inLineComment)) return offer("", []);

  const word = /(?:[$#]|\d*\.(?=\d))?[\w-]*$/.exec(line)?.[0] ?? "";
  // A stand-in for the word tells what kind of token belongs there.
  const { tokens, place: parsed } = classify(`${before.slice(0, offset - word.length)}x`);
  const lacksSemicolon = parsed === "value" && line.trim() === word && !/^[:,(]$/.test(tokens.at(-2)?.text ?? "");
  const place = lacksSemicolon ? "name" : parsed;
  const blocks = openSelectors(tokens);
  if (place === "value" || place === "definition") {
    const name = tokens.findLast((token) => token.role === "property" || endsStatement(token));
    return offer(
      word,
      values(place === "value" ? PROPERTIES.get(name?.text ?? "") : undefined, word, before, vocabulary),
    );
  }
  const mark = word.startsWith("#") ? "#" : line.at(-word.length - 1);
  const named = new Set(blocks.flat());
  if (mark === "#") return offer(word, ids(vocabulary));
  if (mark === ".") return offer(mark + word, classes(vocabulary, named));
  if (mark === ":") return offer(mark + word, pseudoClasses());
  const selectors = [...types(vocabulary), ...ids(vocabulary), ...classes(vocabulary, named)];
  if (place !== "name" || blocks.length === 1) return offer(word, selectors);
  const nested = selectors.map((item) => ({ ...item, rank: item.rank + 1 }));
  return offer(word, [...properties(source.slice(offset, offset + 200)), ...(/^[a-z-]/.test(word) ? [] : nested)]);
}
