import { readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import {
  clickCell,
  expectAccessible,
  expectScreen,
  findCell,
  getFiles,
  openPlayground,
  setFile,
} from "./support/playground.ts";

/** Something that each example shows once it runs. */
const SHOWS = {
  welcome: "Hello, world!",
  counter: "Count: 0",
  todo: "2 left",
  context: "deepskyblue",
  store: "Nothing ordered yet.",
  profile: "36 years old",
  stopwatch: "Add a stopwatch",
  tasks: "To do · 3",
  "live-preview": "Make it bold, warm",
  dashboard: "Traffic (simulated)",
  "file-sizes": "./ holds",
  workers: "photos.zip",
  screens: "Your book has arrived",
  "log-tail": "GET /books",
  "markdown-reader": "Scroll with the arrow keys",
  game: "Score 0",
  "data-viewer": "8 of 8 rows",
  split: "Drag the divider",
  "three-columns": "width: 2fr",
  dock: "dock: left",
  "grid-spans": "2 × 2",
  dialog: "Your boat has no name",
  sidebar: "to slide the sidebar",
  responsive: "Resize the terminal",
  themes: "$secondary",
  renderables: "Ganymede",
  widgets: "Remember me",
};

test("the gallery finds and opens an example by keyboard and by mouse, on a phone too", async ({ page }) => {
  const pictures = [];
  page.on("request", (request) => /preview-.*\.svg/.test(request.url()) && pictures.push(request.url()));
  await openPlayground(page);
  const button = page.getByRole("button", { name: "Examples" });
  const dialog = page.getByRole("dialog", { name: "Examples" });
  const search = dialog.getByRole("searchbox");
  const cards = dialog.getByRole("link");
  await button.waitFor();
  expect(pictures).toEqual([]);

  await button.click();
  await expect(search).toBeFocused();
  await expect(cards).toHaveCount(Object.keys(SHOWS).length);
  await expect
    .poll(() =>
      dialog
        .locator("img")
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(0);
  await expectAccessible(page);

  await dialog.getByRole("button", { name: "Recipes" }).click();
  await expect(cards).toHaveCount(10);
  await search.fill("csv");
  await expect(dialog).toContainText("Nothing in Recipes matches “csv”.");
  await dialog.getByRole("button", { name: "Search all categories" }).click();
  await expect(cards).toHaveText([/^Data viewer/]);

  await search.fill("useDerived");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await expect(cards.nth(1)).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(search).toBeFocused();
  await search.fill("stopw");
  await page.keyboard.press("Enter");
  await expectScreen(page, SHOWS.stopwatch);
  await page.keyboard.press("Enter");
  await expectScreen(page, /\bStop\b/);
  await expect(page).toHaveURL(/#example\/stopwatch$/);
  expect(await getFiles(page)).toHaveProperty(["app.test.ts"]);

  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize({ width: 360, height: 700 });
  await button.click();
  await expect(cards.first()).toBeInViewport({ ratio: 1 });
  await expect(cards.nth(2)).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
  await button.click();
  await cards.filter({ hasText: "2048" }).click();
  await expectScreen(page, SHOWS.game);
});

test("every example runs in the built site", async ({ page }) => {
  const folders = readdirSync("src/examples", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(Object.keys(SHOWS).sort()).toEqual(folders.map(({ name }) => name).sort());
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));

  const uses = {
    async profile() {
      await clickCell(page, "robin@example.com");
      await page.keyboard.type(" ");
      await expectScreen(page, "Enter an email address");
    },
    async workers() {
      await clickCell(page, "Thread");
      await expectScreen(page, "148933 primes");
    },
    async "data-viewer"() {
      await clickCell(page, "orders.csv");
      await expectScreen(page, "Crème brûlée");
      await setFile(page, "mine.csv", "Stock\n\nPart;Price\n[b]Bolt;0,15\n");
      await findCell(page, "mine.csv");
      await expectScreen(page, "Crème brûlée");
      await clickCell(page, "mine.csv");
      await expectScreen(page, /\[b\]Bolt +0,15/);
    },
  };
  await openPlayground(page);
  for (const [id, text] of Object.entries(SHOWS)) {
    await test.step(id, async () => {
      await page.goto(`./#example/${id}`);
      await expectScreen(page, text);
      await uses[id]?.();
      await expect(page.getByRole("alert", { name: "Problems" })).toBeHidden();
    });
  }
  expect(errors).toEqual([]);
});
