import { readFile } from "node:fs/promises";
import { expect, type Page, test } from "@playwright/test";
import {
  cellColors,
  clickCell,
  expectAccessible,
  expectScreen,
  openFile,
  openPlayground,
  screenText,
  setFile,
  typeOver,
} from "./support/playground.ts";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

async function choose(page: Page, menu: string | RegExp, item: string | RegExp): Promise<void> {
  await button(page, menu).click();
  await page.locator("[role^=menuitem]").filter({ hasText: item }).click();
}

const REDUCER = `export function reducer(state: { count: number }, action: { type: string }) {
  return action.type === "add" ? { count: state.count + 1 } : state;
}`;
const COUNTER = `import { App, Button, reactive, Static } from "cellwork";
import { createStore } from "cellwork/state";
import { reducer } from "./reducer.ts";
const Counter = createStore(reducer, { count: 0 }, "counter");
class Count extends Static {
  counter = Counter.use(this);
  render() { return "Count: " + this.counter.value.count + "."; }
}
class Clock extends Static {
  ticks = reactive(this, 0);
  render() { return "Ticks: " + this.ticks.value; }
}
export default class Demo extends App {
  counter = Counter.provide(this);
  *compose() { yield new Count(); yield new Clock(); yield new Button("Add"); }
  onButtonPressed() { this.counter.dispatch({ type: "add" }); }
  onKey(event: { key: string }) {
    const clock = this.queryOne(Clock);
    if (event.key === "t") clock.setInterval(0.02, () => clock.ticks.value++);
    if (event.key === "f") for (let i = 0; i < 50000; i++) clock.ticks.value++;
  }
}`;

test("the timeline: dispatch, scrub, edit the reducer, replay and resume", async ({ page }) => {
  await openPlayground(page, { "app.ts": COUNTER, "reducer.ts": REDUCER }, "Count: 0.");
  for (let count = 1; count <= 5; count++) {
    await clickCell(page, "Add");
    await expectScreen(page, `Count: ${count}.`);
  }
  await page.getByRole("tab", { name: "Timeline" }).click();
  const steps = page.getByRole("listbox", { name: "State changes" }).getByRole("option");
  await expect(steps).toHaveCount(6);
  await page.getByRole("slider", { name: "Position in the history" }).fill("2");
  await expectScreen(page, "Count: 2.");
  await expect(steps.nth(2)).toHaveText(/add.*Demo\.counter.*count: 1 → 2/);
  const details = page.getByRole("region", { name: "The chosen change" });
  await expect(details).toContainText('action: {type: "add"}');
  await expect(details.locator("del, ins")).toHaveText(["1", "2"]);

  await openFile(page, "reducer.ts");
  await typeOver(page, "+ 1", "+ 10");
  await expect(page.getByText("A reducer was edited")).toBeVisible();
  await expect(async () => {
    await button(page, "Replay").click();
    await expect(steps.nth(5)).toContainText("count: 40 → 50", { timeout: 1000 });
  }).toPass();
  await expectScreen(page, "Count: 20.");
  await expectAccessible(page);

  await test.step("a reducer that throws says where", async () => {
    await setFile(
      page,
      "reducer.ts",
      REDUCER.replace("return", 'if (state.count === 3) throw new Error("three");\n return'),
    );
    await expect(page.getByText("A reducer was edited")).toBeVisible();
    await button(page, "Replay").click();
    await expect(page.getByRole("tabpanel").getByRole("alert")).toContainText(
      /step 4, the action “add”.*three.*reducer\.ts:2/,
    );
    await expectScreen(page, "Count: 20.");
  });

  await test.step("resuming forgets what came later", async () => {
    await button(page, "Step forward").click();
    await expectScreen(page, "Count: 30.");
    await button(page, "Resume").click();
    await expect(steps).toHaveCount(4);
    await clickCell(page, "Add");
    await expectScreen(page, "Count: 31.");
  });

  await test.step("a clock is cut first, can be hidden, and stands still in the past", async () => {
    await page.keyboard.type("ft");
    await expect(page.getByText(/The history was cut: [\d,]+ older changes/)).toBeVisible();
    await choose(page, "Choose whose changes show", "Clock.ticks");
    await page.keyboard.press("Escape");
    await expect(steps).toHaveCount(5);
    await steps.nth(1).click();
    await expectScreen(page, "Count: 10.");
    const past = await screenText(page);
    await clickCell(page, "Add");
    await page.getByRole("searchbox", { name: "Filter the timeline" }).fill("31");
    await expect(steps).toHaveCount(2);
    await page.getByRole("tab", { name: "Console" }).click();
    await expect(page.getByText("Showing an earlier state")).toBeVisible();
    expect(await screenText(page)).toBe(past);
    await button(page, "Back to now").click();
    await expectScreen(page, "Count: 31.");
    const now = await screenText(page);
    await expect.poll(() => screenText(page)).not.toBe(now);
  });
});

const TALKER = `import { App, Button, Horizontal, sleep, Static } from "cellwork";
function explode() {
  throw new TypeError("<b>boom</b>");
}
export default class Talker extends App {
  *compose() { yield new Static("no key"); yield new Horizontal({ id: "row" }, new Button("Fail", { id: "fail" })); }
  onMount() {
    const loop = { map: new Map([["inner", { deep: 7 }]]), self: {}, get lazy() { return "was read"; } };
    loop.self = loop;
    console.log("loop", loop);
    console.info(Array.from({ length: 100000 }, (_, at) => "item" + at));
    this.log.warning("careful");
    console.table([{ city: "Oslo" }]);
    this.runWorker((signal) => sleep(1000, signal), { name: "napper" });
    this.registerTheme({ name: "mine", primary: "#00aa88", background: "#102030", dark: true });
  }
  onButtonPressed() { explode(); }
  onKey({ key }: { key: string }) {
    this.queryOne(Static).update("key " + key);
    if (key === "l") this.theme = "textual-light";
  }
  onClick(event: { screenX: number; screenY: number }) {
    this.queryOne(Static).update("click " + event.screenX + "," + event.screenY);
  }
}`;

test("the console: values, levels, stacks, the trace and workers", async ({ page }) => {
  await openPlayground(page, { "app.ts": TALKER }, "no key");
  await page.getByRole("tab", { name: "Console" }).click();
  const log = page.getByRole("log");
  await log.getByText("{map: Map").click();
  await expect(log).toContainText("self: (circular)");
  await log.getByText('Map {"inner": {deep: 7}}').click();
  await expect(log).toContainText('"inner": {deep: 7}');
  await button(page, "Run the getter").click();
  await expect(log).toContainText('lazy: "was read"');
  await log.getByText("Array(100000)").click();
  await button(page, "Show more").click();
  await expect(log).toContainText('199: "item199"');
  await log.getByText("Array(100000)").click();
  await expect(log.getByRole("cell", { name: '"Oslo"' })).toBeVisible();

  await page.getByRole("switch", { name: "Trace messages" }).click();
  await clickCell(page, "Fail");
  await expect(log).toContainText(/TypeError: <b>boom<\/b>at explode app\.ts:3:9at Talker.onButtonPressed app\.ts:17/);
  await expect(log).toContainText(/Button\.Pressed.*Button#fail → Horizontal#row → Screen.* → Talker/);

  await page.getByRole("switch", { name: "Workers" }).click();
  await expect(page.getByRole("table", { name: "Workers" })).toContainText(/napper.*Talker.*running/);
  await expectAccessible(page);
  await button(page, "Cancel napper").click();
  await expect(page.getByText("No worker is running")).toBeVisible();

  await choose(page, "All levels", "Info");
  await page.keyboard.press("Escape");
  await expect(log).not.toContainText("Oslo");
  await page.getByRole("searchbox", { name: "Filter the console" }).fill("careful");
  await expect(log).toHaveText("carefulapp.ts:12:14");
  await log.getByRole("button", { name: "app.ts:12:14" }).click();
  await expect(page.locator(".monaco-editor .active-line-number")).toHaveText("12");
});

test("the terminal bar: sizes, themes, keys and pictures", async ({ page }) => {
  await openPlayground(page, { "app.ts": TALKER }, "no key");
  const size = () => page.evaluate(() => window.playground.screenSize());
  const fitted = await size();
  await choose(page, /^Terminal size/, "Larger");
  await page.keyboard.press("Escape");
  await expect.poll(async () => (await size()).rows).toBeLessThan(fitted.rows);
  await choose(page, /^Terminal size/, "80×24");
  await expect.poll(size).toEqual({ columns: 80, rows: 24 });

  await test.step("a terminal larger than its pane scrolls, and clicks land", async () => {
    await choose(page, /^Terminal size/, "Custom");
    await page.getByRole("spinbutton", { name: "Columns" }).fill("200");
    await page.getByRole("spinbutton", { name: "Rows" }).fill("60");
    await expectAccessible(page);
    await button(page, "Resize").click();
    await expect.poll(size).toEqual({ columns: 200, rows: 60 });
    await page.locator(".terminal-viewport").evaluate((pane) => pane.scrollTo(9999, 9999));
    await clickCell(page, { x: 195, y: 57 });
    await expectScreen(page, "click 195,57");
    await choose(page, /^Terminal size/, "Fit the pane");
  });

  await choose(page, "App theme: textual-dark", "mine");
  await expect.poll(async () => (await cellColors(page, { x: 30, y: 10 }))?.background).toBe("#102030");
  await choose(page, "Send a key", "Ctrl+W");
  await expectScreen(page, "key ctrl+w");
  await choose(page, "Send a key", "Another key");
  const name = page.getByRole("textbox", { name: "Key", exact: true });
  await name.fill("nope");
  await name.press("Enter");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText('"nope" is not a key');
  await name.fill("l");
  await name.press("Enter");
  await expect(button(page, "App theme: textual-light")).toBeVisible();

  const save = async (menu: string, item: string) => {
    const [download] = await Promise.all([page.waitForEvent("download"), choose(page, menu, item)]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  };
  const svg = await save("Save the screen", "SVG");
  expect([svg.name, svg.bytes.includes("Fail")]).toEqual(["Talker.svg", true]);
  await page.setViewportSize({ width: 360, height: 700 });
  const png = await save("Terminal options", "PNG");
  expect([png.name, png.bytes.toString("latin1", 1, 4)]).toEqual(["Talker.png", "PNG"]);
  expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(12 * (await size()).columns);
  await expect(button(page, "Restart")).toBeInViewport({ ratio: 1 });

  await test.step("an SVG with a script in it is not saved", async () => {
    const picture = '<svg xmlns="http://www.w3.org/2000/svg"><script>0</script></svg>';
    await setFile(
      page,
      "app.ts",
      TALKER.replace("no key", "edited").replace("onMount", `exportScreenshot() { return '${picture}'; } onMount`),
    );
    await expectScreen(page, "edited");
    await choose(page, "Terminal options", "SVG");
    await expect(page.getByText("The screen was not saved")).toBeVisible();
  });
});
