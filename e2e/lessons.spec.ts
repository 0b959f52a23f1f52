import { expect, test } from "@playwright/test";
import { button, expectCheck, expectHeading, sidePane, workshopLink, workshopOf } from "./support/lessons.ts";
import { expectAccessible, expectScreen, getFiles, setFile, typeOver } from "./support/playground.ts";
import { appShowing, blockStorage, textsInZip } from "./support/projects.ts";

const HANGING = `import { test } from "cellwork/testing";
test("waits for ever", () => new Promise(() => {}), { timeout: 0.2 });
test("loops for ever", () => { while (true) {} }, { timeout: 0.2 });`;

const HOSTILE = `# <img src=x onerror="window.hacked=1">
<script>window.hacked=1</script>

[one](javascript:window.hacked=1) ![a pixel](pixel.png) <iframe src="frame.html"></iframe>

## Hint
<b onmouseover="window.hacked=1">raw</b>`;

test("work survives two tabs and a new issue, and stays out of other workshops", async ({ page, context }) => {
  await page.goto(workshopLink(workshopOf("oak", { One: {}, Two: {} }), "one"));
  await expectScreen(page, "Change me");
  const other = await context.newPage();
  await other.goto(page.url());
  await expectScreen(other, "Change me");
  await Promise.all([
    setFile(other, "notes.txt", "from the other tab"),
    setFile(page, "app.ts", appShowing("Hello, world!")["app.ts"]),
  ]);
  await expectScreen(other, "Hello, world!");
  await expect.poll(() => getFiles(page)).toHaveProperty(["notes.txt"]);
  await expectCheck(page, "Well done");

  await page.goto(workshopLink(workshopOf("elm", { One: {} }), "one"));
  await expectScreen(page, "Change me");
  await expect(sidePane(page)).not.toContainText("Done");

  await page.goto(workshopLink(workshopOf("oak", { New: {}, Two: {}, One: {} })));
  await expect(sidePane(page).getByRole("listitem")).toHaveText(["1New", "2Two", "One"]);
  await page.getByRole("link", { name: "Done: One" }).click();
  await expectScreen(page, "Hello, world!");
  expect((await getFiles(page))["notes.txt"]).toBe("from the other tab");

  await page.goto(workshopLink(workshopOf("oak", { One: {}, Two: {} })));
  await expect(page.getByText("This link holds an earlier version")).toBeVisible();
  await expect(sidePane(page).getByRole("listitem")).toHaveCount(3);
  await button(page, "Workshops…").click();
  await button(page, "Other versions of “The oak workshop”").click();
  await page.getByRole("menuitem", { name: "2 lessons" }).click();
  await expect(sidePane(page).getByRole("listitem")).toHaveText(["One", "2Two"]);
});

test("with blocked storage a lesson warns and works; a hanging check ends; hostile Markdown is text", async ({
  page,
}) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.addInitScript(blockStorage);
  await page.goto(
    workshopLink(workshopOf("odd", { Hang: { "check.ts": HANGING }, Evil: { "lesson.md": HOSTILE } }), "hang"),
  );
  await typeOver(page, "Change me", "Mine");
  await expect(sidePane(page)).toContainText("Your lessons are not being saved");
  await expectScreen(page, "Mine");
  await expectCheck(page, "Not yet");
  const results = page.getByRole("region", { name: "Check results" }).getByRole("listitem");
  await expect(results).toHaveText([/waits for ever.*within 0.2 s/, /loops for ever.*a loop that never ends/]);
  await setFile(page, "app.ts", appShowing("Still alive")["app.ts"]);
  await expectScreen(page, "Still alive");

  await button(page, "Next lesson").click();
  await button(page, "Show a hint").click();
  await expect(sidePane(page)).toContainText("<script>window.hacked=1</script>");
  await page.getByText("onmouseover").hover();
  await expect(sidePane(page).locator("img, script, iframe, a")).toHaveCount(0);
  expect(await page.evaluate(() => "hacked" in window)).toBe(false);
  expect(requests.filter((url) => /(pixel\.png|frame\.html|\/x)$/.test(url))).toEqual([]);

  await page.goBack();
  await expectHeading(page, "Hang");
  await expectScreen(page, "Still alive");
  const download = page.waitForEvent("download");
  await button(page, "Download all my work").click();
  expect(await textsInZip(await download)).toContain(appShowing("Still alive")["app.ts"]);
});

test("the Tests panel adds a first test, and shows where and how one fails", async ({ page }) => {
  await page.goto(workshopLink(workshopOf("oak", { One: {} }), "one"));
  await page.getByRole("tab", { name: "Tests" }).click();
  await button(page, "Add a first test").click();
  const panel = page.getByRole("tabpanel", { name: "Tests" });
  await expect(panel.getByRole("status")).toHaveText("1 passed");

  const first = (await getFiles(page))["app.test.ts"];
  await setFile(page, "more/a.test.ts", first.replace("./app", "../app").replace('not.toBe("")', 'toBe("Other")'));
  await setFile(page, "broken.test.ts", "test(");
  await panel.getByRole("switch", { name: "Run on edit" }).click();
  await expect(panel.getByRole("status")).toHaveText("2 failed, 1 passed");
  await expect(panel).toContainText('Expected "Change me" to be "Other"');
  await expect(panel.getByRole("figure")).toContainText("Change me");
  await panel.getByRole("button", { name: /^more\/a.test.ts:9:/ }).click();
  await expect(page.getByRole("tab", { name: "a.test.ts" })).toHaveAttribute("aria-selected", "true");
  await expectAccessible(page);
});
