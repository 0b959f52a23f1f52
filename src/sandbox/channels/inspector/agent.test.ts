import { expect, onTestFinished, test } from "vitest";
import { TestInspector } from "./test-inspector.ts";

async function inspect(body: string, css = "", classes = "") {
  const inspector = new TestInspector({
    "app.ts": `import { App, Button, Input, Static, Vertical, Widget, computed, reactive } from "cellwork";
import { useState } from "cellwork/state";
${classes}
export default class Demo extends App {
  static cssPath = "app.tcss";
  static bindings = [["q", "quit", "Quit"], ["x", "off", "Off"]];
  checkAction(name) { return name !== "off"; }
  *compose() { ${body} }
}`,
    "app.tcss": css,
  });
  onTestFinished(() => inspector.close());
  return inspector.start();
}

/** The user's and inline rules, with a `~` before what is struck out. */
const ownRules = (details, level = 0) =>
  details.cascade[level].rules
    .filter(({ sheet }) => !sheet?.endsWith("defaultCss"))
    .map(({ selector, declarations }) =>
      [selector, ...declarations.map((d) => (d.isOverridden ? "~" : "") + d.name)].join(" "),
    );

test.each([
  ["#a { color: red; } Static { color: blue; width: 3; }", ["#a color", "Static ~color width"]],
  ["#a { color: red; } Static { color: blue !important; }", ["#a ~color", "Static color"]],
  ["#a { color: red; color: blue; }", ["#a ~color color"]],
  ["#a, Static { color: red; }", ["#a color"]],
  ["#a { border-top: none; } Static { border: round red; }", ["#a border-top", "Static border"]],
  [
    "#a { border: none; } Static { border-top: round red; border-color: red; }",
    ["#a border", "Static ~border-top ~border-color"],
  ],
  [
    "#a { margin: 1; margin-top: 2; margin-top: 3; } Static { margin: 4; }",
    ["#a margin ~margin-top margin-top", "Static ~margin"],
  ],
  ["#a { margin-top: 2; margin: 1; }", ["#a ~margin-top margin"]],
  ["#a { width: var(--no); } Static { width: 3; }", ["#a ~width", "Static width"]],
])("%s", async (css, expected) => {
  const inspector = await inspect('yield new Static("a", { id: "a" });', css);
  expect(ownRules(inspector.choose("#a"))).toEqual(expected);
});

test("inline styles come first, and ancestors show only what passes down", async () => {
  const inspector = await inspect(
    'yield new Vertical(new Static("a", { id: "a" }).setStyles("width: 5; color: red"));',
    "#a { width: 9 !important; } Vertical { color: blue; text-style: bold; --gap: 2; padding: 1; }",
  );
  const details = inspector.choose("#a");
  expect(ownRules(details)).toEqual([" width color", "#a ~width"]);
  expect(ownRules(details, 1)).toEqual(["Vertical ~color text-style --gap"]);
  const computed = Object.fromEntries(details.computed.map(({ name, value }) => [name, value]));
  expect(computed).toMatchObject({ width: "5", color: "#FF0000", "text-style": "bold", "--gap": "2", opacity: "100%" });
  expect(Object.values(computed).join()).not.toMatch(/object|undefined|NaN/);
});

test("the rules of component classes are listed, and overriding one is narrowed to the widget", async () => {
  const inspector = await inspect('yield new Input("", { id: "a" });', "#a > .input--cursor { background: red; }");
  const { rules } = inspector.choose("#a").cascade.find(({ label }) => label === ".input--cursor") ?? { rules: [] };
  expect(rules.map(({ override }) => override)).toEqual(["#a > .input--cursor", "#a > .input--cursor"]);
  expect(rules[1].declarations.find(({ name }) => name === "background")?.isOverridden).toBe(true);
  expect(inspector.choose("Screen").selector).toBe("Screen");
});

test("every built-in stylesheet leads to a page of the reference", async () => {
  const inspector = await inspect("yield new Header();", "", 'import { Header } from "cellwork";');
  const pages = Object.fromEntries(inspector.choose("HeaderTitle").sheets.map(({ path, page }) => [path, page]));
  expect(pages).toMatchObject({ "HeaderTitle.defaultCss": "Header", "Static.defaultCss": "Static" });
  expect(Object.values(pages)).toContain("App");
  expect(Object.values(pages)).not.toContain(undefined);
});

test("a forced pseudo-class holds until the inspector closes", async () => {
  const inspector = await inspect('yield new Static("a", { id: "a" });', "#a:hover { padding: 0 2; }");
  expect(ownRules(inspector.choose("#a", ["hover"]))).toEqual(["#a:hover padding"]);
  inspector.session.app?.flushFrame();
  expect(inspector.rows()).toEqual(["  a"]);
  inspector.close();
  inspector.session.app?.flushFrame();
  expect(inspector.rows()).toEqual(["a"]);
});

test("a change in a large tree is sent as that change alone", async () => {
  const inspector = await inspect('for (let n = 0; n < 300; n++) yield new Static("", { id: "n" + n });');
  inspector.ask({ type: "set-class", key: inspector.choose("#n150").box.key, name: "on", isOn: true });
  expect(inspector.last("tree").nodes).toMatchObject([{ id: "n150", classes: ".on", depth: 2 }]);
});

test("state is edited as code, and a refusal says why and changes nothing", async () => {
  const inspector = await inspect(
    'yield new Meter(); yield new Button("Go");',
    "",
    `class Meter extends Static {
      data = useState(this, { tags: new Set(["a"]), "b c": [1] });
      level = reactive(this, 1, { validate(n) { if (n > 9) throw new Error("At most 9."); return n; } });
      twice = computed(this, () => this.level.value * 2);
      render() { return this.twice.value + " " + [...this.data.value.tags]; }
    }`,
  );
  const set = (selector, name, code) => {
    const { box, state } = inspector.choose(selector);
    return inspector.ask({ type: "set-state", key: box.key, index: state.findIndex((row) => row.name === name), code });
  };
  const codeOf = (name) => inspector.choose("Meter").state.find((row) => row.name === name)?.code;
  expect([codeOf("data"), codeOf("twice")]).toEqual(['{tags: new Set(["a"]), "b c": [1]}', undefined]);
  expect(set("Meter", "data", '{tags: new Set(["x", "y"])}')).toBeUndefined();
  expect(set("Meter", "level", "4")).toBeUndefined();
  expect(set("Meter", "level", "10")).toBe("At most 9.");
  expect(set("Meter", "level", "{")).toMatch(/^This is not a value/);
  expect(set("Button", "variant", "prymary")).toMatch(/Did you mean "primary"/);
  expect(set("Button", "compact", "5")).toBe("This takes a boolean, such as false.");
  expect(set("Button", "label", "Stop it")).toBeUndefined();
  expect([inspector.rows()[0], inspector.rows()[2].trim()]).toEqual(["8 x,y", "Stop it"]);
  expect(inspector.errors).toEqual([]);
});

test("bindings say whether a key reaches them", async () => {
  const inspector = await inspect('yield new Input(); yield new Button("Go");');
  const statusOf = (selector, action) =>
    inspector.choose(selector).bindings.find((row) => row.keys.includes(action))?.status;
  expect([statusOf("Input", "enter"), statusOf("Button", "enter")]).toEqual(["active", "waiting"]);
  expect([statusOf("Button", "q"), statusOf("Button", "x")]).toEqual(["shadowed", "off"]);
});
