import { expect, type Page, test } from "@playwright/test";
import {
  cellCentre,
  cellColors,
  clickCell,
  editor,
  expectAccessible,
  expectScreen,
  findCell,
  getFiles,
  openPlayground,
  screenText,
  setFile,
} from "./support/playground.ts";

const APP = `import { App, Button, Footer, Horizontal, Message, Static, reactive } from "cellwork";

class Meter extends Static {
  static Full = class extends Message {};
  static componentClasses = { "meter--bar": "The <b>filled</b> part." };
  static defaultCss = \`
    Meter {
      margin: 1 2;
      border: round $accent;
      padding: 1 3;
    }\`;
  level = reactive(this, 0, { validate: (level: number) => {
    if (level > 9) throw new Error("The level ends at 9.");
    return level;
  } });
  render() { return \`Level \${this.level.value}\`; }
}

export default class Demo extends App {
  static cssPath = "app.tcss";
  static bindings = [{ key: "escape", action: "raise", description: "Raise" }];
  *compose() {
    yield new Meter().setStyles("color: white");
    yield new Horizontal(new Button("Add", { id: "add" }), new Button("Other", { id: "other" }));
    yield new Footer();
  }
  onButtonPressed() { this.actionRaise(); }
  actionRaise() { this.queryOne(Meter).level.value++; }
}
`;
const CSS = `Button {
  background: gray;
}
#add {
  background: navy; /* stays */
}
Meter:hover { background: green; }
Meter.alert { background: maroon; }
`;

const details = (page: Page) => page.getByRole("region", { name: "Chosen widget" });
const rule = (page: Page, name: string) => details(page).getByRole("group", { name, exact: true });
const row = (page: Page, name: string) => page.getByRole("treeitem", { name, exact: true });
const chosenRow = (page: Page) => page.getByRole("treeitem", { selected: true });
const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const show = (page: Page, name: string) => details(page).getByRole("tab", { name }).click();
const expectFile = (page: Page, path: string, text: string | undefined) =>
  expect.poll(async () => (await getFiles(page))[path]).toBe(text);
const expectGround = (page: Page, text: string, color: string) =>
  expect.poll(async () => (await cellColors(page, text))?.background).toBe(color);

async function enter(page: Page, text: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

test("pick a widget, and edit its styles, classes and state", async ({ page }) => {
  await openPlayground(page, { "app.ts": APP, "app.tcss": CSS }, "Level 0");
  await editor(page).waitFor();

  await test.step("picking shades the box, and the app gets neither the click nor Escape", async () => {
    await button(page, "Pick a widget in the terminal").click();
    const { x, y } = await cellCentre(page, "Level");
    await page.mouse.move(x, y);
    await expect(page.locator(".inspector-tag")).toContainText("Meter");
    await expect(page.locator(".inspector-shade [data-ring=margin]")).toHaveAttribute("d", /^M0 0H\d+V7H0ZM2 1H/);
    await expect(page.locator(".inspector-shade [data-ring=content]")).toHaveAttribute("d", /^M6 3H\d+V4H6Z$/);
    await page.locator(".xterm-helper-textarea").focus();
    await page.keyboard.press("Escape");
    await expect(page.locator(".inspector-shade")).toBeHidden();
    await button(page, "Pick a widget in the terminal").click();
    await clickCell(page, "Other");
    await expect(chosenRow(page)).toContainText("Button#other");
    await page.keyboard.press("ArrowUp");
    await expect(rule(page, "#add")).toBeVisible();
    expect(await screenText(page)).toContain("Level 0");
  });

  await test.step("a bad value changes nothing; a good one, the file and the cells", async () => {
    // The focus tints a button.
    await clickCell(page, "Other");
    await expect(rule(page, "Button").first().locator("s")).toHaveText("background: gray;");
    await button(page, "Edit background: navy").click();
    await enter(page, "rde");
    await expect(details(page).getByRole("alert")).toContainText('Did you mean "red"?');
    await expectAccessible(page);
    await expectFile(page, "app.tcss", CSS);
    await enter(page, "red");
    await expectFile(page, "app.tcss", CSS.replace("navy", "red"));
    await expect(editor(page)).toContainText("red; /* stays */");
    await expectGround(page, "Add", "#ff0000");
    await expect(button(page, "Edit background: red")).toBeFocused();
  });

  await test.step("the edit is undone in the inspector, and in the editor", async () => {
    await button(page, "Undo the style edit").click();
    await expectGround(page, "Add", "#000080");
    await button(page, "Redo the style edit").click();
    await expectGround(page, "Add", "#ff0000");
    await rule(page, "#add").getByRole("button", { name: "app.tcss:4" }).click();
    await expect(page.getByText("Ln 4, Col 1")).toBeVisible();
    await page.keyboard.press("ControlOrMeta+z");
    await expectFile(page, "app.tcss", CSS);
    await expectGround(page, "Add", "#000080");
  });

  await test.step("declarations come and go, and a default is overridden", async () => {
    await button(page, "Add a declaration to #add").click();
    await page.keyboard.type("colo");
    await page.keyboard.press("Tab");
    await page.keyboard.type("yellow\n");
    await expectFile(page, "app.tcss", CSS.replace("*/", "*/\n  color: yellow;"));
    await button(page, "Remove color").click();
    await expectFile(page, "app.tcss", CSS);
    const { x } = await findCell(page, "Other");
    await button(page, "Edit min-width: 16").click();
    await enter(page, "20");
    await expectFile(page, "app.tcss", CSS.replace("*/", "*/\n  min-width: 20;"));
    await expect.poll(async () => (await findCell(page, "Other")).x).toBe(x + 4);
    await expect(button(page, "Edit min-width: 16 (overridden)")).toBeVisible();
  });

  await test.step("a swatch picks a colour, which shows with auto-run off too", async () => {
    await page.getByRole("switch", { name: "Auto-run" }).click();
    await rule(page, "#add").getByLabel("Pick a colour for background").fill("#123456");
    await expectGround(page, "Add", "#123456");
    await page.getByRole("switch", { name: "Auto-run" }).click();
  });

  await test.step("classes and pseudo-classes are switched", async () => {
    await row(page, "Meter").click();
    await expect(page.locator(".inspector-tag")).toContainText("Meter");
    await button(page, "+ class").click();
    await enter(page, "alert");
    await expectGround(page, "Level", "#800000");
    await button(page, ".alert").click();
    await button(page, "Force :hover").click();
    await expectGround(page, "Level", "#008000");
  });

  await test.step("an edit of defaultCss reloads the code, and the choice and what is forced stay", async () => {
    await expect(rule(page, "Meter").getByRole("button", { name: "app.ts:7" })).toBeVisible();
    await button(page, "Edit padding: 1 3").click();
    await enter(page, "1 5");
    await expectFile(page, "app.ts", APP.replace("1 3", "1 5"));
    await expect(button(page, "Edit padding: 1 5")).toBeFocused();
    await expect(chosenRow(page)).toContainText("Meter");
    await expectGround(page, "Level", "#008000");
  });

  await test.step("an inline style is edited in the running app alone", async () => {
    const files = await getFiles(page);
    await rule(page, "Inline styles").getByRole("button", { name: "Edit color: white" }).click();
    await enter(page, "lime");
    await expect.poll(async () => (await cellColors(page, "Level"))?.color).toBe("#00ff00");
    await page.keyboard.press("ControlOrMeta+z");
    await expect.poll(async () => (await cellColors(page, "Level"))?.color).toBe("#ffffff");
    expect(await getFiles(page)).toEqual(files);
  });

  await test.step("state is edited, and a refused value says why", async () => {
    await show(page, "State");
    await button(page, "Edit level").click();
    await enter(page, "12");
    await expect(details(page).getByRole("alert")).toHaveText("The level ends at 9.");
    await enter(page, "7");
    await expectScreen(page, "Level 7");
    await clickCell(page, "Other");
    await expect(details(page)).toContainText("level: 8");
  });

  await test.step("the box, computed styles, bindings and class are shown", async () => {
    const rows = () => page.evaluate(() => window.playground.screenSize().rows);
    const usual = await rows();
    await button(page, "Enlarge the tools").click();
    await expect.poll(rows).toBeLessThan(usual);
    await button(page, "Shrink the tools").click();
    await expect.poll(rows).toBe(usual);
    await show(page, "Computed");
    await expect(details(page).getByRole("img")).toHaveAccessibleName(
      /margin 1 2 1 2, border 1 1 1 1, padding 1 5 1 5/,
    );
    await page.getByRole("searchbox", { name: "Filter computed styles" }).fill("padd");
    await expect(details(page).getByRole("listitem")).toHaveText(["padding: 1 5"]);
    await expectAccessible(page);
    await show(page, "Bindings");
    await expect(details(page)).toContainText("escape raise Raise active");
    await expectAccessible(page);
    await show(page, "Class");
    await expect(details(page).getByRole("region", { name: "Messages" })).toContainText("Meter.Full");
    await expect(details(page)).toContainText(".meter--barThe <b>filled</b> part.");
    await button(page, "app.ts:3").click();
    await expect(editor(page)).toContainText("class Meter");
    await page.emulateMedia({ colorScheme: "light" });
    await expectAccessible(page);
    await show(page, "Styles");
    await expectAccessible(page);
  });

  await test.step("closing the panel lets go of the app", async () => {
    await button(page, "Hide the tools").click();
    await expectGround(page, "Level", "#121212");
    await expect(page.locator(".inspector-outline")).toBeHidden();
  });
});

test("a tree of 5,000 widgets is searched and walked, and follows the app", async ({ page }) => {
  const app = `import { App, Static, Vertical } from "cellwork";
export default class Big extends App {
  static bindings = [["n", "more"]];
  *compose() {
    for (let group = 0; group < 50; group++)
      yield new Vertical({ id: "g" + group }, ...Array.from({ length: 100 }, (_, n) => new Static("Row" + group, { id: \`r\${group}-\${n}\` })));
  }
  actionMore() { this.queryOne("#g0").mount(new Static("New", { id: "new" }), { before: 0 }); }
}`;
  await openPlayground(page, { "app.ts": app }, "Row");
  await row(page, "Vertical#g0").click();
  expect(await page.getByRole("treeitem").count()).toBeLessThan(120);
  for (const [key, name] of [
    ["ArrowRight", "Static#r0-0"],
    ["ArrowLeft", "Vertical#g0"],
    ["ArrowLeft", "Vertical#g0"],
    ["ArrowDown", "Vertical#g1"],
    ["End", "Static#r49-99"],
    ["Home", "Big"],
  ]) {
    await page.keyboard.press(key);
    await expect(chosenRow(page)).toContainText(name);
    await expect(chosenRow(page)).toBeInViewport();
  }
  const search = page.getByRole("searchbox", { name: "Find by selector" });
  await search.fill("Static:hovr");
  await expect(page.getByText('Did you mean "hover"?')).toBeVisible();
  await search.fill("#new, #g30 > Static:last-child");
  await expect(page.getByText("1 found")).toBeVisible();
  await search.press("Enter");
  await expect(chosenRow(page)).toHaveText("Static#r30-99");
  await clickCell(page, "Row");
  await page.keyboard.press("n");
  await expect(row(page, "Static#new")).toBeVisible();
  await setFile(page, "app.ts", app.replace('"Row"', '"Line"'));
  await expectScreen(page, "Line");
  await search.fill("#g31 > Static:last-child, #r30-99, #r0-0");
  await expect(page.getByText("3 found")).toBeVisible();
  await expect(chosenRow(page)).toHaveText("Static#r30-99");

  await button(page, "Pick a widget in the terminal").click();
  const { x, y } = await cellCentre(page, "Line9");
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 300);
  await expect.poll(async () => (await findCell(page, "Line20")).y).toBeLessThan(20);
  await clickCell(page, "Line20");
  await expect(chosenRow(page)).toHaveText("Static#r20-0");
  await expect(chosenRow(page)).toBeInViewport();
});

test("on a phone, picking goes to the terminal and back, and a first edit makes the stylesheet", async ({ page }) => {
  const app = APP.replace('  static cssPath = "app.tcss";\n', "");
  await page.setViewportSize({ width: 390, height: 760 });
  await openPlayground(page, { "app.ts": app }, "Level 0");
  await page.getByRole("tab", { name: "Tools" }).click();
  await button(page, "Pick one").click();
  await clickCell(page, "Other");
  await button(page, "New rule for this widget").click();
  await enter(page, "background: teal");
  await expectFile(page, "app.tcss", "#other {\n  background: teal;\n}\n");
  await expectFile(page, "app.ts", APP);
  await expectGround(page, "Other", "#008080");
  await expectAccessible(page);
  await button(page, "Undo the style edit").click();
  await expect.poll(() => getFiles(page)).toEqual({ "app.ts": app });
});
