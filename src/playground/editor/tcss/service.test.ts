import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Color } from "../../../framework/color/color.ts";
import { parseStylesheet } from "../../../framework/tcss/parser.ts";
import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import { colorOf, findColors, spellColor } from "./colors.ts";
import { complete } from "./completion.ts";
import { checkSheet, embeddedSheets } from "./embedded.ts";
import { explain } from "./hover.ts";
import { classify, highlightLine, START_OF_SHEET } from "./roles.ts";
import { buildVocabulary, scanNames } from "./vocabulary.ts";

const input = {
  name: "Input",
  description: "A field.",
  componentClasses: [{ name: "input--cursor", meaning: "The cursor.", from: "Input" }],
};
const project = scanNames(`class Card extends Static {}
  class Saved extends Message {}
  new Card({ id: "first", classes: "big warm" }).addClass("shown");
  new Theme({ name: "mine", primary: "red", variables: { "card-edge": "#123456" } });`);
const vocabulary = buildVocabulary([input], [project]);

/** The completions at `|`, the best first, as the text that each would leave. */
function offers(marked) {
  const source = marked.replace("|", "");
  const { start, end, items } = complete(source, marked.indexOf("|"), vocabulary);
  const fitting = items
    .filter(({ label }) => label.startsWith(source.slice(start, end)))
    .sort((a, b) => a.rank - b.rank);
  return fitting.map(({ label, snippet }) => source.slice(0, start) + (snippet ?? label) + source.slice(end));
}

test("tokens get their roles", () => {
  const { tokens } = classify("$a: red\nA.b:hover > #c { color: fade($a, 5%) !important; &.d { width: 1fr } }");
  expect(
    tokens
      .filter(({ role }) => role !== "delimiter")
      .map(({ text, role }) => `${text} ${role}`)
      .join(", "),
  ).toBe(
    "$a variable, red value, A type, . class, b class, : pseudo, hover pseudo, #c id, color property, fade function, " +
      "$a variable, 5% number, ! keyword, important keyword, & keyword, . class, d class, width property, 1fr number",
  );
});

test("comments and values carry over lines", () => {
  let state = START_OF_SHEET;
  const roles = ["/* a", "b */ A { color:", "red; }"].map((line) => {
    const { tokens, next } = highlightLine(line, state);
    state = next;
    return tokens.map(({ role }) => role).join(" ");
  });
  expect(roles).toEqual(["comment", "comment type delimiter property delimiter", "value delimiter delimiter"]);
});

test("the project's names are found without running it", () => {
  expect(project).toEqual({
    types: ["Card"],
    ids: ["first"],
    classes: ["big", "warm", "shown"],
    variables: { "card-edge": "#123456" },
  });
});

describe("completion", () => {
  test.each([
    ["A { backg| }", "A { background: $0; }"],
    ["A { wid|: 1; }", "A { width: 1; }"],
    ["A { color: red\n  heig|\n}", "A { color: red\n  height: $0;\n}"],
    ["A { dock: r|; }", "A { dock: right; }"],
    ["A { dock:r| }", "A { dock:right }"],
    ["A { border: round $pri| }", "A { border: round $primary }"],
    ["A { color: $card| }", "A { color: $card-edge }"],
    ["$gap: 1;\nA { margin: $| }", "$gap: 1;\nA { margin: $gap }"],
    ["A { color: toma| }", "A { color: tomato }"],
    ["A { width: 1f| }", "A { width: 1fr }"],
    ["A { width: 1 !imp| }", "A { width: 1 !important }"],
    ["A { --w: 1; width: var(|) }", "A { --w: 1; width: var(--w) }"],
    ["A { transition: offs| }", "A { transition: offset }"],
    ["Ca|", "Card"],
    ["A { In| }", "A { Input }"],
    ["#|", "#first"],
    ["A, #f|", "A, #first"],
    ["A.w|", "A.warm"],
    ["Input { & > .| }", "Input { & > .input--cursor }"],
    ["Input {}\nA .|", "Input {}\nA .big"],
    ["A:hov|", "A:hover"],
    ["A { &:focus-| }", "A { &:focus-within }"],
    ["/* col| */", undefined],
    ["col|", undefined],
    ["A { width: 1| }", undefined],
    ["A { width: re| }", undefined],
  ])("%j", (marked, best) => expect(offers(marked)[0]).toBe(best));

  test("every variable that is offered suits its property", () => {
    const refused = ["color", "text-style", "width", "dock", "border", "scrollbar-gutter", "overflow"]
      .flatMap((name) => offers(`A { ${name}: $| }`))
      .filter((sheet) => parseStylesheet(sheet, vocabulary.variables).diagnostics.length > 0);
    expect(refused).toEqual([]);
  });
});

test("hover explains properties, variables, types, parts and pseudo-classes", () => {
  const source = "$own: 2;\nInput:width-gt-80 > .input--cursor { dock: top; color: $primary; margin: $own; }";
  const help = (word) => explain(source, source.lastIndexOf(word) + 1, vocabulary)?.markdown;
  expect(help("dock")).toContain(PROPERTIES.get("dock").help);
  expect(help("$primary")).toMatch(/\$primary: #0178D4.*From the theme/is);
  expect(help("$own")).toMatch(/\$own: 2.*this stylesheet/s);
  expect(help("Input")).toContain("A field.");
  expect(help("input--cursor")).toContain("The cursor.");
  expect(help("width-gt")).toContain("more than 80 cells");
});

test("swatches stand at colours, and not at ids or names", () => {
  const source =
    "$c: #f00;\n#abc { layer: red; border: round $c 50%; color: auto; tint: rgb(0, 0, 255); background: tan }";
  expect(
    findColors(source, vocabulary.variables).map(({ start, end, color }) => `${source.slice(start, end)} ${color.hex}`),
  ).toEqual(["#f00 #FF0000", "$c #FF0000", "rgb(0, 0, 255) #0000FF", "tan #D2B48C"]);
});

test("whatever the picker writes reads back as that colour", () => {
  const channel = fc.integer({ min: 0, max: 255 });
  const check = (r, g, b, alpha) => {
    for (const text of spellColor(new Color(r, g, b, alpha), "red")) {
      const read = colorOf(text, new Map());
      expect(Math.max(...[read.r - r, read.g - g, read.b - b, (read.a - alpha) * 255].map(Math.abs))).toBeLessThan(6);
    }
  };
  fc.assert(fc.property(channel, channel, channel, fc.constantFrom(1, 0.5), check), { seed: 1 });
  expect(spellColor(new Color(1, 2, 3), "rgb(0,0,0)")[0]).toBe("rgb(1, 2, 3)");
});

describe("stylesheets in code", () => {
  const faults = (code) =>
    embeddedSheets(code)
      .flatMap((sheet) => checkSheet(sheet, vocabulary.variables))
      .map(({ start, end, fix }) => [
        code.slice(start, end),
        fix && code.slice(0, fix.start) + fix.text + code.slice(fix.end),
      ]);

  test("faults and fixes have their places in the file", () => {
    for (const field of [
      "static css = `A { colr: red }`",
      'static override defaultCss: string = "A {\\n colr: red }"',
    ]) {
      const code = `class A extends B { ${field}; }`;
      expect(faults(code)).toEqual([["colr", code.replace("colr", "color")]]);
    }
  });

  test("what depends on a hole is not judged, and the rest is", () => {
    const code =
      "class A { static css = `@{v} A { width: @{`@{n}`}%; @{rest} } @{name} { color: $v; hight: 1 }`; }".replaceAll(
        "@",
        "$",
      );
    expect(faults(code).map(([text]) => text)).toEqual(["hight"]);
  });

  test("comments and other strings are not stylesheets", () => {
    expect(embeddedSheets('// static css = `x`\nconst a = "static css = `x`"; const css = `x`;')).toEqual([]);
  });
});

test("no text makes the service throw", () => {
  const text = fc.array(fc.constantFrom(..."{};:,.!()#$`\\ \n", "color", "rgb", "var", "$a", "/*", "A", "1", "${"), {
    maxLength: 20,
  });
  const check = (parts, at) => {
    const source = parts.join("");
    const offset = at % (source.length + 1);
    expect(complete(source, offset, vocabulary).start).toBeLessThanOrEqual(offset);
    explain(source, offset, vocabulary);
    findColors(source, vocabulary.variables);
    for (const sheet of embeddedSheets(`class A { static css = \`${source}`)) checkSheet(sheet, vocabulary.variables);
  };
  fc.assert(fc.property(text, fc.nat(), check), { seed: 1, numRuns: 300 });
});
