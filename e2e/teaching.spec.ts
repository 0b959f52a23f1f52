import { mkdirSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { createSiteServer } from "../src/node/site-server.ts";
import { button, expectCheck, expectHeading, sidePane, workshopOf } from "./support/lessons.ts";
import { expectAccessible, expectScreen, openFile, setFile, typeOver } from "./support/playground.ts";
import { appShowing, chooseFromProjectMenu } from "./support/projects.ts";

test("a teacher writes two lessons, and a fresh browser completes them from the link", async ({
  page,
  browser,
}, info) => {
  await page.goto("./#tutorial");
  await button(page, "Workshops…").click();
  await page.getByLabel("Title of a new workshop").fill("Greetings");
  await page.keyboard.press("Enter");
  await expectHeading(page, "First lesson");
  for (const title of ["Spare", "Farewell"]) {
    await page.getByLabel("Title of a new lesson").fill(title);
    await page.keyboard.press("Enter");
    await expectHeading(page, title);
  }
  await button(page, "Delete “Spare”").click();
  await button(page, "Move “Farewell” up").click();
  await typeOver(page, "Hello, world", "Goodbye");
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("Make the app show Goodbye.");
  await openFile(page, "check.ts");
  await typeOver(page, '"Hello, world"', "/Goodbye/.source");

  await button(page, "Verify").click();
  await expect(sidePane(page)).toContainText("Farewell: The solution does not pass its checks.");
  await expect(sidePane(page).getByRole("status")).toHaveText("1 lesson to mend.");
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Solution" }).click();
  await expectScreen(page, "Hello, world");
  await setFile(page, "app.ts", appShowing("Goodbye")["app.ts"]);
  await button(page, "Verify").click();
  await expect(sidePane(page).getByRole("status")).toHaveText("Every solution passes, and every starter fails.");
  await button(page, "Hand out…").click();
  const link = await page.getByLabel("Link to the workshop").inputValue();
  const download = page.waitForEvent("download");
  await button(page, "Download the zip").click();
  const zip = info.outputPath("greetings.zip");
  await (await download).saveAs(zip);
  await page.close();

  const learner = await browser.newPage();
  await learner.goto(link);
  await expectHeading(learner, "Greetings");
  await button(learner, "Start").click();
  for (const [title, text, onward] of [
    ["Farewell", "Goodbye", "Continue"],
    ["First lesson", "Hello, world", "Finish"],
  ]) {
    await expectHeading(learner, title);
    await typeOver(learner, "Change me", text);
    await expectCheck(learner, "Well done");
    await button(learner, onward).click();
  }
  await expect(sidePane(learner)).toContainText("2 of 2 done");

  await button(learner, "Workshops…").click();
  await button(learner, "Remove “Greetings”").click();
  await expectAccessible(learner);
  await learner.keyboard.press("Escape");
  await chooseFromProjectMenu(learner, "Import…");
  await learner.getByRole("dialog").locator("input[multiple]").setInputFiles(zip);
  await button(learner, "Take the lessons").click();
  await expect(sidePane(learner)).toContainText("2 of 2 done");
  await learner.close();
});

test("a served folder opens, follows the teacher's edits on reload, and can be presented", async ({ page }, info) => {
  const folder = info.outputPath("workshop");
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  for (const [path, text] of Object.entries(workshopOf("oak", { One: {}, Two: {} }))) write(path, text);
  const server = createSiteServer(fileURLToPath(new URL("../dist", import.meta.url)), folder);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    write("2-Two/lesson.md", "No title");
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/#workshop`);
    // Monaco adds empty alerts of its own once it has loaded.
    const banner = page.getByRole("alert").filter({ hasText: /\S/ });
    await expect(banner).toContainText("2-Two/lesson.md:1: Start the lesson with its title");
    write("2-Two/lesson.md", "# Mended");
    await page.reload();
    await page.getByRole("link", { name: "Mended" }).click();
    await expect(page).toHaveURL(/#workshop\/two$/);
    await expectScreen(page, "Change me");

    await button(page, "Lesson actions").click();
    await page.getByRole("menuitem", { name: "Present" }).click();
    await expect(page.locator("[data-pane=side], [data-pane=tools]")).toHaveCount(0);
    await expect(page.locator(".view-lines")).toHaveCSS("font-size", "20px");
    await button(page, "Previous lesson").click();
    await expect(page.getByRole("heading", { name: "1. One" })).toBeVisible();
    await expectAccessible(page);
    await button(page, "Stop presenting").click();
    await expectHeading(page, "One");
    await button(page, "Back to the playground").click();
    await expect(sidePane(page)).toHaveCount(0);

    await button(page, "Learn").click();
    await button(page, "Workshops…").click();
    await page.getByRole("dialog").locator("input[webkitdirectory]").setInputFiles(folder);
    await button(page, "Edit it").click();
    await button(page, "Try it").click();
    await expect(page).toHaveURL(/#lessons\/oak\/one$/);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
