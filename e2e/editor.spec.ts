import { expect, type Page, test } from "@playwright/test";
import {
  cellColors,
  editor,
  expectAccessible,
  expectScreen,
  getFiles,
  openFile,
  openPlayground,
  setFile,
  typeOver,
} from "./support/playground.ts";

const APP = `import { App, Label } from "cellwork";
import { greeting } from "./greeting.ts";

export default class Demo extends App {
  static cssPath = "app.tcss";
  *compose() {
    yield new Label(greeting, { id: ["ti", "tle"].join("") });
    // more
  }
}
`;
const FILES = {
  "app.ts": APP,
  "app.tcss": "\nLabel {\n  color: #ff0000;\n}\n",
  "greeting.ts": 'export const greeting: string = "Hello";\n',
};

const word = (page: Page, text: string) => editor(page).locator(".view-line").getByText(text).first();
const errors = (page: Page) => page.getByTitle("Go to the next error");
const hover = (page: Page) => page.locator(".monaco-hover:visible");

function expectFile(page: Page, path: string) {
  return expect.poll(async () => (await getFiles(page))[path]);
}

/** Accepts the completion `label` once it heads the list. */
async function accept(page: Page, label: string): Promise<void> {
  await expect(page.locator(".suggest-widget.visible .focused .label-name")).toHaveText(label);
  await page.keyboard.press("Tab");
}

async function expectHover(page: Page, target: string, text: string | RegExp): Promise<void> {
  // A check that ends while the pointer rests does not reopen the hover.
  await expect(async () => {
    await page.mouse.move(0, 0);
    await word(page, target).hover();
    await expect(hover(page)).toContainText(text, { timeout: 3000 });
  }).toPass();
}

async function fileAction(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name: "File actions" }).click();
  await page.getByRole("menuitem", { name }).click();
}

test("TypeScript: docs, imports by completion, errors across files and at run time", async ({ page }) => {
  await openPlayground(page, FILES, "Hello");
  await expectHover(page, "App", "compose");
  await expect(editor(page).locator("textarea:focus")).toHaveCount(0);
  await expect(errors(page)).toHaveCount(0);

  await typeOver(page, "// more", "yield new Butto");
  await accept(page, "Button");
  await expectFile(page, "app.ts").toContain('import { App, Button, Label } from "cellwork";');
  await page.keyboard.type('("Go");');
  await expectScreen(page, "Go");

  await setFile(page, "greeting.ts", 'import { z } from "zod";\nexport const greeting = z.boolean().parse(true);\n');
  await expect(errors(page)).toHaveText("1 error");
  await expectHover(page, "greeting", /boolean/);
  await setFile(page, "greeting.ts", FILES["greeting.ts"]);
  await expect(errors(page)).toHaveCount(0);
  await setFile(page, "greeting.ts", 'export const greeting = "Hello";\nthrow new Error("Boom");\n');
  await expect(errors(page)).toHaveText("1 error");
  await errors(page).click();
  await expect(page.getByRole("tab", { name: "greeting.ts" })).toHaveAttribute("aria-selected", "true");
  await expect(page.getByText(/^Ln 2, /)).toBeVisible();
  await expectHover(page, "Error", "Boom");

  await page.keyboard.press("F6");
  await expect(editor(page).locator("textarea:focus")).toHaveCount(0);
});

test("files: add, rename, delete and undo; edits from outside keep the cursor", async ({ page }) => {
  await openPlayground(page, FILES, "Hello");
  await openFile(page, "greeting.ts");
  await typeOver(page, "Hello", "Hi");
  await setFile(page, "greeting.ts", '// one\nexport const greeting: string = "Hi";\n// two\n');
  await page.keyboard.type("!");
  await expectFile(page, "greeting.ts").toBe('// one\nexport const greeting: string = "Hi!";\n// two\n');
  await page.keyboard.press("ControlOrMeta+z");
  await page.keyboard.press("ControlOrMeta+z");
  await expectFile(page, "greeting.ts").toBe('export const greeting: string = "Hi";\n');

  const name = page.getByRole("textbox", { name: "File name" });
  await page.getByRole("button", { name: "New file" }).click();
  await name.fill("../notes.md");
  await name.press("Enter");
  await expect(page.getByText("A path must stay inside the project")).toBeVisible();
  await name.fill("notes.md");
  await name.press("Enter");
  await page.keyboard.type("Keep me");
  await fileAction(page, "Delete");
  await expectFile(page, "notes.md").toBeUndefined();
  await page.getByRole("button", { name: "Undo" }).click();
  await expectFile(page, "notes.md").toBe("Keep me");

  await openFile(page, "greeting.ts");
  await fileAction(page, "Rename");
  await page.keyboard.type("text/words");
  await page.keyboard.press("Enter");
  await expectFile(page, "app.ts").toContain('from "./text/words.ts"');

  await page.evaluate(() => {
    for (let n = 0; n < 190; n++) window.playground.setFile(`parts/${n % 10}/part${n}.ts`, `export const n = ${n};`);
  });
  await page.getByRole("searchbox", { name: "Find a file" }).fill("part177");
  await page.keyboard.press("Enter");
  await expect(editor(page)).toContainText("177");
  await expectAccessible(page);
});

test("TCSS: completion, quick fixes, hover, colours and formatting, in files and in code", async ({ page }) => {
  await openPlayground(page, FILES, "Hello");
  await openFile(page, "app.tcss");
  await expectHover(page, "color", "The colour of text.");

  await editor(page).locator(".colorpicker-color-decoration").click();
  await page.locator(".colorpicker-body .saturation-wrap").click();
  await expectFile(page, "app.tcss").toMatch(/color: #(?!ff0000)[\da-f]{6};/);

  // Only the running app knows this id.
  await typeOver(page, "Label", "#ti");
  await accept(page, "#title");
  await page.keyboard.press("End");
  await page.keyboard.type("\nbackgr");
  await accept(page, "background");
  await page.keyboard.type("$prim");
  await accept(page, "$primary");
  await expect.poll(() => cellColors(page, "Hello")).toMatchObject({ background: "#0178d4" });

  await setFile(page, "app.tcss", "Label{/* mine */font-weight:bold}");
  await errors(page).click();
  await expect(editor(page).locator("textarea:focus")).toHaveCount(1);
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").getByText('Change to "text-style"')).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(errors(page)).toHaveCount(0);
  await fileAction(page, "Format");
  await expectFile(page, "app.tcss").toBe("Label { /* mine */\n  text-style: bold;\n}\n");
  const propertyColor = await word(page, "text-style").evaluate((span) => getComputedStyle(span).color);

  // A variable's swatch follows the theme of the running app.
  await setFile(page, "app.tcss", "Label { color: $primary; }");
  const swatch = editor(page).locator(".colorpicker-color-decoration");
  await expect(swatch).toHaveCSS("background-color", "rgb(1, 120, 212)");
  await setFile(page, "app.ts", APP.replace("// more", 'this.theme = "nord";'));
  await expect(swatch).toHaveCSS("background-color", "rgb(136, 192, 208)");

  await openFile(page, "app.ts");
  await setFile(
    page,
    "app.ts",
    APP.replace('cssPath = "app.tcss"', "css = `\n    Label { colr: red; border-color: red; }`"),
  );
  await expect(word(page, "colr")).toHaveCSS("color", propertyColor);
  await expectHover(page, "colr", 'Did you mean "color"?');
  await expectHover(page, "border-color", "not portable");
  await typeOver(page, "colr: red;", "text-al");
  await accept(page, "text-align");
  await page.keyboard.type("cen");
  await accept(page, "center");
  await expectFile(page, "app.ts").toContain("Label { text-align: center; border-color");
});

test("the reference: search, follow links and run examples without losing work", async ({ page }) => {
  await openPlayground(page, FILES, "Hello");
  await setFile(page, "greeting.ts", 'export const greeting = "My work";');
  await expectScreen(page, "My work");
  await page.getByRole("button", { name: "Reference" }).click();
  await expect(page.getByRole("searchbox", { name: "Search the reference" })).toBeFocused();
  await page.keyboard.type("onInputSubmitted");
  await page.getByRole("button", { name: /^Input Has/ }).click();
  const section = (name: string) => page.getByRole("article").getByRole("region", { name });
  await expect(section("Options")).toContainText("placeholder");
  await expect(section("Messages")).toContainText("Input.Submitted");
  await expect(section("Bindings")).toContainText("enter");
  await expect(section("Component classes")).toContainText(".input--cursor");
  await expectAccessible(page);

  await section("Default CSS").getByRole("button", { name: "border", exact: true }).first().click();
  await page.getByRole("article", { name: "border" }).getByRole("button", { name: "Run example" }).click();
  await expectScreen(page, /╭─+ Target/);
  await expect(editor(page)).toContainText("#target");
  await page.goBack();
  await expectScreen(page, "My work");

  await page.getByRole("searchbox", { name: "Search the reference" }).fill("button");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Run example" }).click();
  await expectScreen(page, "Save");
});
