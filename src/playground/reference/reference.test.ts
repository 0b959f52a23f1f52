import { transform } from "sucrase";
import { describe, expect, test } from "vitest";
import * as cellwork from "../../framework/index.ts";
import { describeClass } from "../../framework/reference/describe-class.ts";
import { PROPERTIES } from "../../framework/tcss/properties.ts";
import { ManualClock, runTest } from "../../framework/testing/index.ts";
import { readSources } from "../editor/build/cache.ts";
import { exportedWidgets, widgetPages } from "./build/widget-pages.ts";
import { withInherited } from "./model.ts";
import { propertyExample } from "./property-example.ts";
import { indexOf, search } from "./search.ts";

const pages = widgetPages();
const pageOf = (name) => pages.find((page) => page.name === name);

function run(files, options = {}) {
  const exports = {};
  const { code } = transform(files["app.ts"], { transforms: ["typescript", "imports"], disableESTransforms: true });
  new Function("require", "exports", code)(() => cellwork, exports);
  return runTest(exports.default, { files, clock: new ManualClock(), ...options });
}

describe("every exported widget", () => {
  test.each(pages.map((page) => [page.name, page]))(
    "%s has a description and an example that runs",
    async (_name, page) => {
      expect(page.description, "the class's doc comment").not.toBe("");
      expect(page.example, "the @example in its doc comment").not.toBe("");
      const pilot = await run({ "app.ts": page.exampleApp });
      await pilot.pause(0.5);
      expect(pilot.screenText().trim()).not.toBe("");
    },
  );

  test("explains its options, messages, reactive properties and component classes", () => {
    const unexplained = pages.flatMap((page) =>
      [...page.options, ...page.messages, ...page.reactives, ...page.componentClasses]
        .filter((row) => !(row.description ?? row.meaning))
        .map((row) => `${row.from}: ${row.name}`),
    );
    expect([...new Set(unexplained)]).toEqual([]);
  });

  test("lists as reactive all that an instance makes reactive", () => {
    for (const name of ["Button", "Input", "TextArea", "DataTable", "ProgressBar"]) {
      const listed = withInherited(pageOf(name), pages).reactives.map((row) => row.name);
      const cells = new (exportedWidgets().get(name))()._cells.filter(({ kind }) => kind === "property");
      expect(listed).toEqual(expect.arrayContaining(cells.map((cell) => cell.name).filter((each) => each[0] !== "_")));
    }
  });

  test("declares the component classes that it uses", () => {
    const undeclared = pages.flatMap(({ name, componentClasses }) => {
      const calls = String(exportedWidgets().get(name)).match(/this\.getComponentStyles?\([^)]*\)/g) ?? [];
      const used = calls.flatMap((call) => call.match(/(?<=")[\w-]+--[\w-]+(?=")/g) ?? []);
      return used
        .filter((part) => !componentClasses.some((row) => row.name === part))
        .map((part) => `${name}: ${part}`);
    });
    expect(undeclared).toEqual([]);
  });

  test("and no stylesheet or helper names a component class that nothing declares", () => {
    const source = Object.values(readSources("src/framework")).join("\n");
    const declared = new Set([
      ...pages.flatMap((page) => page.componentClasses.map(({ name }) => name)),
      ...source.match(/(?<=")[a-z][\w-]*--[\w-]+(?=":)/g),
    ]);
    const used = new Set(source.match(/(?<=[".])[a-z][\w-]*\w--\w[\w-]*(?=[" ,:{])/g));
    expect([...used].filter((name) => !declared.has(name))).toEqual([]);
  });
});

test("a page joins statics, doc comments and what is inherited", () => {
  const page = withInherited(pageOf("Button"), pages);
  expect(page.options[0]).toEqual({
    name: "variant",
    type: '"default" | "primary" | "success" | "warning" | "error"',
    description: "Colours it after a role of the theme.",
    from: "Button",
  });
  expect(page.options).toContainEqual(expect.objectContaining({ name: "id", from: "Widget" }));
  expect(page.messages).toMatchObject([
    { name: "Button.Pressed", handler: "onButtonPressed", fields: ["button: Button"] },
  ]);
  expect(page.reactives.map(({ name }) => name)).toEqual(expect.arrayContaining(["label", "disabled"]));
  expect(page.methods.map(({ name }) => name)).toEqual(expect.arrayContaining(["press", "focus"]));
  expect(page.methods.filter(({ name }) => name.startsWith("_"))).toEqual([]);
  expect(page.defaultCss.map(({ from }) => from)).toEqual(["Button", "Widget"]);
});

test("a user's class is described like a built-in one", () => {
  class Saved extends cellwork.Message {}
  class Fancy extends cellwork.Button {
    static Saved = Saved;
    static bindings = [{ key: "s,ctrl+s", action: "save", description: "Save" }];
    static componentClasses = { "fancy--icon": "The icon." };
  }
  expect(describeClass(Fancy)).toMatchObject({
    bindings: [
      { keys: ["s", "ctrl+s"], action: "save", from: "Fancy" },
      { keys: ["enter"], from: "Button" },
    ],
    messages: [
      { name: "Fancy.Saved", handler: "onFancySaved" },
      { name: "Button.Pressed", from: "Button" },
    ],
    componentClasses: [{ name: "fancy--icon", meaning: "The icon.", from: "Fancy" }],
  });
});

test("search finds pages by name, by what they list and despite a typo", () => {
  const first = (query) => search(indexOf(pages), query)[0];
  expect(first("button").name).toBe("Button");
  expect(first("colour").name).toBe("color");
  expect(first("text align").name).toBe("text-align");
  expect(first("on_input_submitted")).toMatchObject({ name: "Input", via: "onInputSubmitted" });
  expect(first("bakground").name).toBe("background");
  expect(first("(*zzzzqq")).toBeUndefined();
});

test.each([...PROPERTIES.keys()])("the example of %s shows its effect", async (name) => {
  const [width, height] = [70, 22];
  const pilot = await run(propertyExample(name), { size: [width, height], animations: name === "transition" });
  const look = async () => {
    const target = pilot.app.queryOne("#target");
    await pilot.hover([0, 0]);
    await pilot.pause(name === "transition" ? 1 : 0);
    if (/^(link-.*-hover|pointer|transition)$/.test(name)) await pilot.hover(target, { offset: [18, 1] });
    if (/^scrollbar-.*-(hover|active)$/.test(name)) await pilot.hover([width - 1, 1]);
    if (name.endsWith("-active")) await pilot.send(`\x1b[<0;${width};2M`);
    const { screenBuffer } = pilot.app;
    const cells = [];
    for (let at = 0; at < width * (height - 1); at++) {
      const { text, color, background, attributes } = screenBuffer.cellAt(at % width, Math.floor(at / width));
      cells.push(text, color, background, attributes);
    }
    if (name.endsWith("-active")) await pilot.send(`\x1b[<0;${width};2m`);
    return name === "pointer" ? [target.computedStyles.pointer] : cells;
  };
  const withProperty = await look();
  await pilot.press("space");
  expect((await look()).some((value, at) => value !== withProperty[at])).toBe(true);
});
