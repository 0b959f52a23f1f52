import type { Region } from "cellwork";
import { assert, runTest, test } from "cellwork/testing";
import App from "./app.ts";

type Layout = Record<"menu" | "order" | "status", Region> & { width: number; height: number };

async function atEachSize(check: (layout: Layout) => void) {
  const pilot = await runTest(App);
  const regionOf = (text: string) => {
    const place = pilot.find(text);
    const widget = place && pilot.app.getWidgetAt(...place);
    assert(widget, `Expected "${text}" on the screen. Has something pushed it out of view?`);
    return widget.region;
  };
  for (const [width, height] of [
    [80, 24],
    [60, 16],
    [110, 30],
  ]) {
    await pilot.resize(width, height);
    check({ menu: regionOf("Menu"), order: regionOf("Order"), status: regionOf("Open until"), width, height });
  }
}

test("The menu is on the left, 24 columns wide", () =>
  atEachSize(({ menu, width }) => {
    assert(menu.x === 0, `Expected the menu at the left edge, not at column ${menu.x}.`);
    assert(menu.width === 24, `In ${width} columns, expected a menu 24 wide, not ${menu.width}.`);
  }));

test("The order fills the rest of the width", () =>
  atEachSize(({ menu, order, width }) => {
    assert(order.x >= menu.right, "Expected the order to the right of the menu.");
    assert(order.right === width, `In ${width} columns, expected the order to end at ${width}, not at ${order.right}.`);
    assert(order.x - menu.right <= 2, "Expected the order to start where the menu ends.");
  }));

test("The panels reach down to the status line", () =>
  atEachSize(({ menu, order, status, height }) => {
    assert(status.bottom === height, `In ${height} rows, expected the status line at the bottom.`);
    for (const [name, { y, bottom }] of Object.entries({ menu, order })) {
      assert(y === 0 && bottom === status.y, `Expected the ${name} to reach from the top row to the status line.`);
    }
  }));
