import { expect, onTestFinished, test } from "vitest";
import { TestInspector } from "../../../sandbox/channels/inspector/test-inspector.ts";
import { planEdit } from "./plan.ts";
import { rebase } from "./rebase.ts";
import { readTyped } from "./sheet-edits.ts";

const app = (statics: string, before = "", widget = 'new Button("Go", { id: "a" })') =>
  `import { App, Button, Static } from "cellwork";\n${before}\nexport default class Demo extends App {\n${statics}  *compose() { yield ${widget}; }\n}\n`;

/** Edits the strongest declaration of `name` (or, with none, adds to the strongest rule), and runs the result. */
async function edit(files: Record<string, string>, name: string | undefined, typed: string | undefined) {
  const inspector = new TestInspector(files);
  onTestFinished(() => inspector.close());
  const details = (await inspector.start()).choose("#a");
  const rule = details.cascade[0].rules.find((each) => !name || each.declarations.some((d) => d.name === name));
  if (!rule) throw new Error(`No rule sets ${name}.`);
  const project = { files, details, variables: new Map(inspector.last("variables").variables) };
  const old = rule.declarations.findLast((each) => each.name === name);
  inspector.files = {
    ...files,
    ...planEdit(project, rule, old, typed === undefined ? undefined : readTyped(typed)).files,
  };
  const rules = (await inspector.start()).choose("#a").cascade[0].rules;
  const inForce = rules.flatMap(({ declarations }) => declarations.filter(({ isOverridden }) => !isOverridden));
  if (typed) expect(inForce).toContainEqual(expect.objectContaining(readTyped(typed)));
  return inspector.files;
}

const editCss = async (css: string, name?: string, typed?: string) =>
  (await edit({ "app.ts": app('  static cssPath = "./app.tcss";\n'), "app.tcss": css }, name, typed))["app.tcss"];

test.each([
  ["#a {  width :  3 ; /* w */ }", "width", "width: 4;", "#a {  width :  4 ; /* w */ }"],
  ["#a { width: 3 !important }", "width", "height: 4", "#a { height: 4 }"],
  ["#a { width: 1; }\n#a { width: 2; }", "width", "width: 3", "#a { width: 1; }\n#a { width: 3; }"],
  ["$w: 7;\nScreen { #a { width: 1; } }", "width", "width: $w", "$w: 7;\nScreen { #a { width: $w; } }"],
  ["#a {\n  width: 3;\n  height: 4;\n}", "width", undefined, "#a {\n  height: 4;\n}"],
  ["#a {\r\n\twidth: 3;\r\n}", "width", undefined, "#a {\r\n}"],
  ["#a { width: 3; height: 4; }", "width", undefined, "#a { height: 4; }"],
  ["#a { width: 3 }", undefined, "height: 4", "#a { width: 3; height: 4; }"],
  ["#a { width: 3; }", undefined, "width: 4", "#a { width: 4; }"],
  ["#a {\r\n\twidth: 3; /* w */\r\n}", undefined, "height: 4", "#a {\r\n\twidth: 3; /* w */\r\n\theight: 4;\r\n}"],
  ["#a {\n  width: 3 # w\n}", undefined, "height: 4", "#a {\n  width: 3; # w\n  height: 4;\n}"],
  [
    "#a {\n  width: 3;\n  &:hover { width: 4; }\n}",
    undefined,
    "height: 4",
    "#a {\n  width: 3;\n  height: 4;\n  &:hover { width: 4; }\n}",
  ],
  [
    "Static {\n    width: 1;\n}",
    "min-width",
    "min-width: 4",
    "Static {\n    width: 1;\n}\n\n#a {\n    min-width: 4;\n}\n",
  ],
  ["#a {\n}\n", "min-width", "min-width: 4", "#a {\n  min-width: 4;\n}\n"],
  ["\ufeff#a { width: 3; }", "width", "width: 4", "\ufeff#a { width: 4; }"],
])("%j: %s → %s", async (css, name, typed, expected) => {
  expect(await editCss(css, name, typed)).toBe(expected);
});

test.each([
  ["color: rde", /Did you mean "red"/],
  ["colr: red", /Did you mean "color"/],
  ["color:", /needs a value/],
  ["color: $nothing-like-it", /is not defined/],
  ["color: red; } * { width: 1", /one declaration at a time/],
  ["color: red /*", /one declaration at a time/],
  ["red", /name: value/],
])("%s is refused with the remedy", async (typed, remedy) => {
  await expect(editCss("#a { color: blue; }", "color", typed)).rejects.toThrow(remedy);
});

test("a variable that is defined further down is refused", async () => {
  await expect(editCss("#a { width: 1; }\n$w: 2;", "width", "width: $w")).rejects.toThrow(/is not defined/);
});

test("an app without a stylesheet gets one", async () => {
  expect(await edit({ "app.ts": app(""), "app.tcss": "unused" }, "min-width", "min-width: 4")).toEqual({
    "app.ts": app('  static cssPath = "app-2.tcss";\n\n'),
    "app.tcss": "unused",
    "app-2.tcss": "#a {\n  min-width: 4;\n}\n",
  });
});

test.each([
  ["`\n    Card {\n      width: 3;\n    }`", "height: 4", "`\n    Card {\n      width: 3;\n      height: 4;\n    }`"],
  ['"Card {\\n width: 3;\\n}"', 'hatch: "x" red', '"Card {\\n width: 3; hatch: \\"x\\" red;\\n}"'],
  [`\`Card { color: \${tone}; }\``, "width: 2", `\`Card { width: 2; color: \${tone}; }\``],
])("a stylesheet in code is edited where it stands: %j", async (css, typed, expected) => {
  const code = (text: string) =>
    app(
      "",
      `const tone = "red";\nclass Card extends Static {\n  static defaultCss = ${text};\n}`,
      'new Card("", { id: "a" })',
    );
  expect(await edit({ "app.ts": code(css) }, undefined, typed)).toEqual({ "app.ts": code(expected) });
});

test("a shared constant is found, and what code computes is left to the editor", async () => {
  const shared = (width: number) => app("  static css = CSS;\n", `const CSS = "#a { width: ${width}; }";`);
  expect(await edit({ "app.ts": shared(3) }, "width", "width: 4")).toEqual({ "app.ts": shared(4) });
  for (const value of [`\${"round red"}`, `round \${"red"}`]) {
    const files = { "app.ts": app(`  static css = \`#a { border: ${value}; }\`;\n`) };
    await expect(edit(files, "border", "border: none")).rejects.toThrow("Code makes part of this. Edit it in app.ts.");
  }
});

test("undoing keeps what was edited elsewhere since, and refuses where that clashes", () => {
  const [before, after] = [
    { a: "1\n2\n3\n4\n5\n", b: undefined },
    { a: "1\n2\n3\n4\nfive\n", b: "new" },
  ];
  expect(rebase({ a: "0\n1\n2\n3\n4\nfive\n", b: "new" }, after, before)).toEqual({ a: "0\n1\n2\n3\n4\n5\n" });
  expect(() => rebase({ a: "1\n2\n3\n4\nV\n", b: "new" }, after, before)).toThrow(/a has been edited since/);
  expect(() => rebase({ ...after, b: "newer" }, after, before)).toThrow(/b has been edited since/);
});
