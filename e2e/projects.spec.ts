import { expect, test } from "@playwright/test";
import {
  expectAccessible,
  expectScreen,
  getFiles,
  linkTo,
  openPlayground,
  setFile,
  typeOver,
} from "./support/playground.ts";
import { appShowing, blockStorage, chooseFromProjectMenu, projectButton, textsInZip } from "./support/projects.ts";

const show = (page, text) => setFile(page, "app.ts", appShowing(text)["app.ts"]);

test("edits become a project that can be renamed, copied, restored and deleted", async ({ page }) => {
  await openPlayground(page, appShowing("original"), "original");
  const entries = await page.evaluate(() => history.length);
  await typeOver(page, "original", "typed");
  await expectScreen(page, "typed");
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.goto(linkTo(appShowing("second link")));
  await expectScreen(page, "second link");
  await page.goBack();
  await expectScreen(page, "typed");
  await page.goForward();
  await expectScreen(page, "second link");
  await page.goBack();
  await expectScreen(page, "typed");

  await chooseFromProjectMenu(page, "Rename");
  await expect(page.getByRole("textbox", { name: "Project name" })).toBeFocused();
  await page.keyboard.type("<b>Mine");
  await page.keyboard.press("Enter");
  await expect(projectButton(page)).toContainText("<b>Mine");
  await expect(projectButton(page)).toBeFocused();
  await chooseFromProjectMenu(page, "Earlier versions");
  await expect(page.getByRole("region", { name: "What restoring changes" })).toContainText('"original"');
  await expectAccessible(page);
  await page.getByRole("button", { name: "Restore this version" }).click();
  await expectScreen(page, "original");

  await chooseFromProjectMenu(page, "Duplicate");
  await show(page, "the copy");
  await chooseFromProjectMenu(page, "Delete");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(projectButton(page)).toContainText("Mine copy");
  await expectScreen(page, "the copy");

  await chooseFromProjectMenu(page, "Your projects");
  const rows = page.getByRole("list", { name: "Projects", exact: true }).getByRole("listitem");
  await expect(rows).toHaveText([/^<b>Mine copy/, /^<b>Mine /]);
  await page.getByRole("button", { name: "Delete <b>Mine", exact: true }).click();
  await expect(rows).toHaveCount(1);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Restore <b>Mine" }).click();
  await expect(rows).toHaveCount(2);
});

test("no edit is lost to a reload, or to a second tab", async ({ page, context }) => {
  await openPlayground(page, { ...appShowing("before"), "notes.txt": "top\nmiddle\nbottom\n" }, "before");
  await page.evaluate((text) => {
    window.playground.setFile("app.ts", text);
    location.reload();
  }, appShowing("last moment")["app.ts"]);
  await page.waitForEvent("load");
  await expectScreen(page, "last moment");

  const other = await context.newPage();
  await openPlayground(other, undefined, "last moment");
  const append = (tab, word) =>
    tab.evaluate(async (word) => {
      for (const digit of "12345") {
        const text = window.playground.getFiles()["notes.txt"];
        window.playground.setFile("notes.txt", text.replace(new RegExp(`${word}\\d*`), `$&${digit}`));
        await new Promise((resolve) => setTimeout(resolve));
      }
    }, word);
  await Promise.all([append(page, "top"), append(other, "bottom")]);
  const merged = { ...appShowing("last moment"), "notes.txt": "top12345\nmiddle\nbottom12345\n" };
  for (const tab of [page, other]) await expect.poll(() => getFiles(tab)).toEqual(merged);
});

const FAULTS = {
  blocked: blockStorage,
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("No room.", "QuotaExceededError");
    };
  },
  "not answering": () => {
    const open = indexedDB.open.bind(indexedDB);
    indexedDB.open = () => Object.assign(open("elsewhere"), { addEventListener() {} });
  },
};

for (const [fault, cause] of Object.entries(FAULTS)) {
  test(`storage that is ${fault} gives a warning and a download, and apps still run`, async ({ page }) => {
    await page.addInitScript(cause);
    await openPlayground(page, appShowing("before"), "before");
    await show(page, "unsaved");
    await expectScreen(page, "unsaved");
    await expect(page.getByRole("alert").filter({ hasText: "not being saved" })).toContainText(fault);
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download my work" }).click();
    expect(await textsInZip(await download)).toEqual([appShowing("unsaved")["app.ts"]]);

    await page.goto(linkTo(appShowing("elsewhere")));
    await expectScreen(page, "elsewhere");
    await page.goBack();
    await expectScreen(page, "unsaved");
    if (fault !== "full") return;
    // The journal still has the edit.
    await page.reload();
    await expectScreen(page, "unsaved");
  });
}
