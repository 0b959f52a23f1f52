import { App, Button, Footer, Header, Input, reactive, Screen } from "cellwork";
import { ManualClock, runTest, runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";

test("the header follows the titles as plain text, and a click makes it tall", async () => {
  class Titled extends Screen {
    static override title = "Inner";
  }
  const pilot = await runWidgets(new Header(), { size: [40, 4] });
  Object.assign(pilot.app, { title: "[b]Mail", subTitle: "3 new" });
  await pilot.click([20, 0]);
  expect(pilot.rows()).toEqual(["", " ⭘         [b]Mail — 3 new", "", ""]);
  await pilot.app.pushScreen(new Titled(new Header({ icon: "@" })));
  await pilot.pause();
  expect(pilot.rows()[0]).toBe(" @          Inner — 3 new");
  await pilot.resize(40, 10);
  await pilot.click([1, 0]);
  expect(pilot.screenText()).toContain("Search for commands");
});

test("the header's clock ticks", async () => {
  const clock = new ManualClock(new Date(2030, 0, 2, 13, 59, 58).getTime());
  const header = new Header({ showClock: true });
  const pilot = await runWidgets(header, { size: [30, 2], clock });
  await pilot.pause(2);
  expect(pilot.rows()[0]).toMatch(/ 14:00:00$/);
  header.timeFormat = "%I:%M %p";
  await pilot.pause();
  expect(pilot.rows()[0]).toMatch(/ 02:00 PM$/);
});

class Pager extends App {
  static override bindings = [
    { key: "n,right", action: "turn(1)", description: "Next" },
    { key: "p", action: "turn(-1)", description: "Back", keyDisplay: "P!", id: "back" },
    { key: "r", action: "reset", description: "Reset" },
    { key: "h", action: "bell", description: "Hidden", show: false },
  ];
  page = reactive(this, 0);
  override *compose() {
    yield new Button("Go");
    yield new Input();
    yield new Footer();
  }
  override checkAction(action: string, [step]: readonly unknown[]) {
    if (this.page.value > 0) return true;
    return action === "reset" ? false : step === -1 ? null : true;
  }
  actionTurn(step: number) {
    this.page.value += step;
  }
  actionReset() {
    this.page.value = 0;
  }
}

test("the footer hides, dims and runs bindings", async () => {
  const pilot = await runTest(Pager, { size: [44, 8] });
  expect(pilot.rows()[7]).toBe(" n Next  P! Back                ▏^p palette");
  const dimmed = pilot.cell(12, 7).color;
  await pilot.click([12, 7]);
  await pilot.press("p", "r");
  expect(pilot.app.page.value).toBe(0);
  await pilot.click([3, 7]);
  expect(pilot.app.page.value).toBe(1);
  expect(pilot.rows()[7]).toBe(" n Next  P! Back  r Reset       ▏^p palette");
  expect(pilot.cell(12, 7).color).not.toBe(dimmed);
  Object.assign(pilot.app.queryOne(Footer), { compact: true, showCommandPalette: false });
  await pilot.pause();
  expect(pilot.rows()[7]).toBe("n Next P! Back r Reset");
  await pilot.press("tab");
  expect(pilot.rows()[7]).toBe("");
});

test("a keymap moves bindings, and an empty one puts them back", async () => {
  const pilot = await runTest(Pager, { size: [44, 8] });
  pilot.app.setKeymap({ back: "b,left" });
  await pilot.press("n", "n", "n", "p", "b", "left");
  expect([pilot.app.page.value, pilot.rows()[7].slice(0, 15)]).toEqual([1, " n Next  b Back"]);
  pilot.app.setKeymap({});
  await pilot.press("n", "b", "p");
  expect([pilot.app.page.value, pilot.rows()[7].slice(0, 16)]).toEqual([1, " n Next  P! Back"]);
});

test("grouped bindings share a description, and the palette can be switched off", async () => {
  const group = { description: "Move" };
  class Mover extends App {
    static override enableCommandPalette = false;
    static override bindings = [
      { key: "left", action: "bell", description: "Left", group },
      { key: "right", action: "back", description: "Right", group },
      ["q", "quit", "Quit"],
    ];
    override *compose() {
      yield new Footer();
    }
  }
  const pilot = await runTest(Mover, { size: [40, 1] });
  await pilot.press("ctrl+p");
  expect(pilot.rows()).toEqual([" ← → Move  q Quit"]);
});
