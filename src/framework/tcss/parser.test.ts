import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BUILTIN_THEMES } from "../theme/builtin-themes.ts";
import { parseStylesheet } from "./parser.ts";
import { PROPERTIES } from "./properties.ts";
import { formatSelector, parseSelectors } from "./selector.ts";

const parse = (source) => parseStylesheet(source, BUILTIN_THEMES[0].variables);
const faults = (source) => parse(source).diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`);
const mended = (source) => {
  const { fix } = parse(source).diagnostics[0];
  return source.slice(0, fix.start) + fix.text + source.slice(fix.end);
};

describe("errors teach", () => {
  test.each([
    ["A { colr: red; }", "A { color: red; }"],
    ["A { font-weight: bold; }", "A { text-style: bold; }"],
    ["A { background-color: red; }", "A { background: red; }"],
    ["A { width: 10px; }", "A { width: 10; }"],
    ["A { padding: 1 2em; }", "A { padding: 1 2; }"],
    ["A { color: $primry; }", "A { color: $primary; }"],
    ["$mine: red; A { color: $mien; }", "$mine: red; A { color: $mine; }"],
    ["A { color: gren; }", "A { color: green; }"],
    ["A { border: rounded red; }", "A { border: round red; }"],
    ["A { border: 1px solid red; }", "A { border:  solid red; }"],
    ["A { text-align: middle; }", "A { text-align: center; }"],
    ["A:hovr { color: red; }", "A:hover { color: red; }"],
    ["button { color: red; }", "Button { color: red; }"],
    ["A {\n color: red\n width: 1;\n}", "A {\n color: red;\n width: 1;\n}"],
  ])("%j is mended to %j", (source, fixed) => {
    expect(mended(source)).toBe(fixed);
    expect(faults(fixed)).toEqual([]);
  });

  test("every fault in a sheet is reported with its place, and the sound parts are kept", () => {
    const source =
      "*::-webkit-scrollbar { width: 1; }\nA {\n  font-weight: bold;\n  height: 3;\n  z-index: 2;\n}\nB { margin: 1 2 3;";
    expect(faults(source)).toEqual([
      '1:2 There is no pseudo-element "::-webkit-scrollbar". Style scrollbars on the widget itself, with scrollbar-color, scrollbar-background and scrollbar-size.',
      '3:3 There is no property "font-weight". Write "text-style: bold" instead.',
      '5:3 There is no property "z-index". Declare "layers: below above" on the parent, then put the widget on one with "layer: above".',
      '7:3 This "{" is never closed. Add "}".',
      '7:13 Expected 1, 2 or 4 values but found 3, as in "1 2".',
    ]);
    expect(parse(source).rules[1].declarations.map(({ name }) => name)).toEqual(["height"]);
  });

  test("a bad selector in a query says where", () => {
    expect(() => parseSelectors("A + B")).toThrow('Bad selector "A + B" at column 3: "+" cannot stand here');
  });
});

test("each use of an extension is a hint, not an error", () => {
  const source = `A:width-gt-80, A:height-lt-9 {
    --w: 3; width: var(--w); border-color: red;
    color: lighten($primary, 20%); background: fade(darken(red, 10%), 50%);
  }`;
  const { diagnostics } = parse(source);
  expect(diagnostics.every(({ severity }) => severity === "hint")).toBe(true);
  expect(diagnostics.map(({ message }) => message.split(" ")[0]).join(" ")).toBe(
    ":width-gt-80 :height-lt-9 --w var() border-color lighten() fade() darken()",
  );
});

test("nesting multiplies selectors out", () => {
  const { rules } = parse("A, B { &.x:hover, > C { #d { color: red } } }");
  expect(rules[2].selectors.map(formatSelector)).toEqual(["A.x:hover #d", "B.x:hover #d", "A > C #d", "B > C #d"]);
});

test("every property accepts its own example, its default and initial", () => {
  for (const [name, { example, initial }] of PROPERTIES) {
    const { diagnostics } = parse(`A { ${name}: ${example}; ${name}: ${initial ?? example}; ${name}: initial; }`);
    expect(
      diagnostics.filter(({ severity }) => severity === "error"),
      name,
    ).toEqual([]);
  }
});

test("any text parses, and each fault lies inside it", () => {
  const words = [...PROPERTIES.values()].flatMap(({ example }) => example.split(" "));
  const signs =
    "{ } : ; , ( ) & > . # * ! $a $a: /* */ \" ' \n var( --a rgb( fade( important initial A constructor __proto__ -1 1e9 %".split(
      " ",
    );
  const piece = fc.oneof(
    fc.constantFrom(...signs),
    fc.constantFrom(...words),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const soup = fc
    .array(fc.tuple(piece, fc.constantFrom("", " ")), { maxLength: 12 })
    .map((parts) => parts.flat().join(""));
  const sheet = fc.oneof(
    soup,
    fc.tuple(soup, fc.constantFrom(...PROPERTIES.keys()), soup).map(([a, b, c]) => `A${a} { ${b}: ${c} }`),
  );
  fc.assert(
    fc.property(sheet, (source) => {
      for (const { start, end, line, column, message } of parse(source).diagnostics) {
        expect(0 <= start && start <= end && end <= source.length).toBe(true);
        expect(source.split("\n")[line - 1].length).toBeGreaterThanOrEqual(column - 1);
        expect(message).not.toContain("undefined");
      }
    }),
    { seed: 1, numRuns: 4000 },
  );
});

test("runaway nesting and variables end in an error", () => {
  expect(faults("A {".repeat(5000)).join()).toContain("nest at most");
  expect(faults(`A { color: ${"fade(".repeat(100)} }`).join()).toContain("nested too deeply");
  expect(faults(`$a: 1 1;${"$a: $a $a;".repeat(40)}`).join()).toContain("too long");
});
