import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import {
  cellCentre,
  cellColors,
  clickCell,
  editor,
  expectAccessible,
  expectScreen,
  findCell,
  getFiles,
  openFile,
  openPlayground,
  screenText,
  typeOver,
} from "./support/playground.ts";

const COUNTER = Object.fromEntries(
  ["app.ts", "app.tcss", "reducer.ts"].map((path) => [path, readFileSync(`src/examples/counter/${path}`, "utf8")]),
);

test("edit, see it live, inspect and share", async ({ page, browser }) => {
  const problems = page.getByRole("alert", { name: "Problems" });
  await openPlayground(page, COUNTER, "Count: 0");
  for (const count of [1, 2, 3]) {
    await clickCell(page, "Add");
    await expectScreen(page, `Count: ${count}`);
  }

  await test.step("a TCSS edit restyles the app", async () => {
    expect((await cellColors(page, "Count:"))?.color).toBe("#ffd700");
    await openFile(page, "app.tcss");
    await typeOver(page, "gold", "tomato");
    await expect.poll(async () => (await cellColors(page, "Count:"))?.color).toBe("#ff6347");
    await expectScreen(page, "Count: 3");
  });

  await test.step("a fault shows its place and leaves the last good app running", async () => {
    await openFile(page, "reducer.ts");
    await typeOver(page, "+ 1", "+ * 10");
    await expect(problems).toContainText("reducer.ts:10:37");
    await expect(problems).toContainText("state.count + * 10");
    await expect(editor(page).locator(".squiggly-error").first()).toBeVisible();
    await expectScreen(page, "Count: 3");
    await openFile(page, "app.ts");
    await problems.getByRole("button", { name: "reducer.ts:10:37" }).click();
    await expect(page.getByRole("tab", { name: "reducer.ts" })).toHaveAttribute("aria-selected", "true");
  });

  await test.step("mended code reloads with its state, and the editor keeps the focus", async () => {
    await typeOver(page, "* ", "");
    await expect(problems).toBeHidden();
    await expect(editor(page).locator(":focus")).toHaveCount(1);
    await clickCell(page, "Add");
    await expectScreen(page, "Count: 13");
  });

  await test.step("an endless loop can be stopped, and the next edit runs", async () => {
    await typeOver(page, "export function", "while (true) {} export function");
    await page.getByRole("button", { name: "Stop the app" }).click();
    await expect(page.getByText("The app was stopped")).toBeVisible();
    await typeOver(page, "while (true) {} ", "");
    await expectScreen(page, "Count: 0");
    await clickCell(page, "Add");
    await expectScreen(page, "Count: 10");
  });

  await test.step("the inspector finds the button", async () => {
    await page.getByRole("treeitem", { name: "Button#add" }).click();
    const details = page.getByRole("region", { name: "Chosen widget" });
    await expect(details).toContainText(`16×3 at ${(await findCell(page, "Add")).x - 6}`);
    await expect(details).toContainText("min-width: 16");
    await details.getByRole("tab", { name: "State" }).click();
    await expect(details).toContainText('variant: "primary"');
    await expect(page.locator(".inspector-outline")).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("the link opens the same project in a fresh browser", async () => {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.getByRole("button", { name: "Share" }).click();
    const copied = () => page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(copied).toContain("#v1.");
    const other = await (await browser.newContext()).newPage();
    await other.goto(await copied());
    await expectScreen(other, "Count: 0");
    expect(await getFiles(other)).toEqual(await getFiles(page));
    await other.context().close();
  });
});

test("on a phone, in the light theme, the panes are tabs and taps click", async ({ browser }) => {
  const context = await browser.newContext({
    viewport: { width: 390, height: 760 },
    hasTouch: true,
    isMobile: true,
    colorScheme: "light",
  });
  const page = await context.newPage();
  await openPlayground(page, undefined, "0 cheers");
  const { x, y } = await cellCentre(page, "Cheer ");
  await page.touchscreen.tap(x, y);
  await expectScreen(page, "1 cheer so far");
  await expectAccessible(page);

  await page.getByRole("tab", { name: "Tools" }).tap();
  await expect(page.getByRole("treeitem", { name: "Button#cheer" })).toBeVisible();
  await page.getByRole("tab", { name: "Terminal" }).tap();
  expect(await screenText(page)).toContain("1 cheer so far");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await context.close();
});

test("edits made before the project opens wait for it, also behind a refused one", async ({ page }) => {
  await page.addInitScript(() => {
    addEventListener("DOMContentLoaded", () => {
      for (const path of ["../outside.txt", "early.txt"]) window.playground?.setFile(path, "text");
    });
  });
  await openPlayground(page);
  expect(await page.evaluate(() => window.playground.getFiles())).toHaveProperty(["early.txt"], "text");
});
