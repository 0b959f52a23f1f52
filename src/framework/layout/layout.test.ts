import { Container, Label, Static } from "cellwork";
import { runWidgets } from "cellwork/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const rowsOf = async (widgets, css, size) => (await runWidgets(widgets, { css, size })).rows();

test("the stream layout makes children as wide as the parent and as high as their content", async () => {
  const css = "Screen { layout: stream; } Label { width: 3; height: 9; margin: 1 1 0 1; border-left: solid red; }";
  expect(await rowsOf([new Label("one two three"), new Label("four")], css, [11, 5])).toEqual([
    "",
    " │one two",
    " │three",
    "",
    " │four",
  ]);
});

test("an overlay takes no room and is not clipped by its parent", async () => {
  const css = "Container { height: 1; width: 4; } #menu { overlay: screen; offset: 2 1; }";
  const widgets = [new Container(new Label("MENU\nMENU", { id: "menu" }), new Label("in")), new Static("below below")];
  expect(await rowsOf(widgets, css, [12, 3])).toEqual(["in", "beMENUbelow", "  MENU"]);
});

test("constrain pushes a widget back onto the screen, or flips it", async () => {
  const css =
    "Label { position: absolute; offset: 8 3; } #a { constrain: inside; } #b { constrain: inflect; offset: 6 3; }";
  expect(await rowsOf([new Label("aaa\naaa", { id: "a" }), new Label("bbbb\nbbbb", { id: "b" })], css, [9, 4])).toEqual(
    ["", "  bbbb", "  bbbbaaa", "      aaa"],
  );
});

test("vw and vh follow the terminal, even inside a parent of fixed size", async () => {
  const label = new Label("x");
  const pilot = await runWidgets(new Container(label), {
    css: "Container { width: 5; height: 5; } Label { width: 50vw; height: 10vh; }",
  });
  await pilot.resize(30, 40);
  expect(label.outerSize).toEqual({ width: 15, height: 4 });
});

test("fractions tile their parent without gap or overlap", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 9 }),
      fc.integer({ min: 1, max: 90 }),
      async (weights, width) => {
        const children = weights.map((weight) => new Container().setStyles(`width: ${weight}fr`));
        const pilot = await runWidgets(children, { css: "Screen { layout: horizontal; }", size: [width, 2] });
        const regions = children.map(({ region }) => region);
        expect([0, ...regions.map(({ right }) => right)]).toEqual([...regions.map(({ x }) => x), width]);
        await pilot.exit();
      },
    ),
    { seed: 8, numRuns: 100 },
  );
});

test("grid cells never overlap, whatever they span", async () => {
  const span = fc.integer({ min: 1, max: 4 });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(span, span), { minLength: 2, maxLength: 9 }), span, async (spans, columns) => {
      const children = spans.map(([across, down]) =>
        new Container().setStyles(`column-span: ${across}; row-span: ${down}`),
      );
      const pilot = await runWidgets(children, {
        css: `Screen { layout: grid; grid-size: ${columns}; grid-rows: 2; }`,
      });
      const regions = children.map(({ region }) => region);
      expect(regions.every((region) => regions.filter((other) => region.overlaps(other)).length === 1)).toBe(true);
      await pilot.exit();
    }),
    { seed: 9, numRuns: 100 },
  );
});
