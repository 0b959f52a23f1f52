import { deflateRawSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { cellLength } from "../../src/framework/text/cells.ts";
import type {} from "../../src/playground/page-api.ts";

type Files = Record<string, string>;
type Cell = { x: number; y: number };

/** A share link to `files`, relative to the site. */
export function linkTo(files: Files): string {
  return `./#v1.${deflateRawSync(JSON.stringify({ files })).toString("base64url")}`;
}

/** Opens the playground, with `files` or else as a first visit does, and waits for `text` in the terminal. */
export async function openPlayground(page: Page, files?: Files, text: string | RegExp = /\S/): Promise<void> {
  await page.goto(files ? linkTo(files) : "./");
  await expectScreen(page, text);
}

export function screenText(page: Page): Promise<string> {
  return page.evaluate(() => window.playground?.screenText() ?? "");
}

export async function expectScreen(page: Page, text: string | RegExp): Promise<void> {
  await expect.poll(() => screenText(page)).toMatch(text);
}

export function getFiles(page: Page): Promise<Files> {
  return page.evaluate(() => window.playground.getFiles());
}

export function setFile(page: Page, path: string, text: string): Promise<void> {
  return page.evaluate(([path, text]) => window.playground.setFile(path, text), [path, text]);
}

/** The cell where `text` first starts on the screen, once it is there. */
export async function findCell(page: Page, text: string): Promise<Cell> {
  let rows: string[] = [];
  await expect
    .poll(async () => {
      rows = (await screenText(page)).split("\n");
      return rows.join("\n");
    })
    .toContain(text);
  const y = rows.findIndex((row) => row.includes(text));
  return { x: cellLength(rows[y].slice(0, rows[y].indexOf(text))), y };
}

/** The middle of a cell, or of the first cell of some text, in the page's pixels. */
export async function cellCentre(page: Page, target: Cell | string): Promise<Cell> {
  const { x, y } = typeof target === "string" ? await findCell(page, target) : target;
  const { columns, rows } = await page.evaluate(() => window.playground.screenSize());
  const box = await page.locator(".xterm-screen").boundingBox();
  if (!box) throw new Error("The terminal is not visible.");
  return { x: box.x + ((x + 0.5) * box.width) / columns, y: box.y + ((y + 0.5) * box.height) / rows };
}

/** Clicks a cell, or the first cell of some text, with the real mouse. */
export async function clickCell(page: Page, target: Cell | string): Promise<void> {
  const { x, y } = await cellCentre(page, target);
  await page.mouse.click(x, y);
}

/** The colours, as `#rrggbb`, that the terminal holds for a cell or for the first cell of some text. */
export async function cellColors(page: Page, target: Cell | string) {
  const cell = typeof target === "string" ? await findCell(page, target) : target;
  return page.evaluate(({ x, y }) => window.playground.cellAt(x, y), cell);
}

export function editor(page: Page): Locator {
  return page.locator(".monaco-editor").first();
}

export async function openFile(page: Page, path: string): Promise<void> {
  await page.getByRole("tab", { name: path }).click();
  await editor(page).locator(".view-lines").waitFor();
}

/** Selects the first `old` in the open file with Monaco's own Find, and types `text` over it key by key. */
export async function typeOver(page: Page, old: string, text: string): Promise<void> {
  await editor(page)
    .locator(".view-lines")
    .click({ position: { x: 4, y: 8 } });
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("ControlOrMeta+f");
  const find = editor(page).getByRole("textbox", { name: "Find", exact: true });
  // Find starts with the word at the cursor, and searches only when its text changes.
  await find.fill("");
  await find.fill(old);
  await expect(editor(page).locator(".matchesCount")).toHaveText(/^1 of/);
  await page.keyboard.press("Escape");
  if (text) await page.keyboard.type(text);
  else await page.keyboard.press("Delete");
}

/** Fails on any serious or critical finding of axe. The sandbox's hidden frames are not part of the interface. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual(
    [],
  );
}
