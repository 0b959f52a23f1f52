import { expect, test } from "@playwright/test";
import { button, expectCheck, expectHeading, sidePane } from "./support/lessons.ts";
import { expectAccessible, expectScreen, getFiles, openPlayground, typeOver } from "./support/playground.ts";

test("a learner completes a lesson by typing, fails the next, and takes its solution back", async ({ page }) => {
  await openPlayground(page);
  await button(page, "Learn").click();
  await button(page, "Start").click();
  await expectHeading(page, "Hello, terminal");
  await typeOver(page, "Nothing here yet", "Hello, [b]terminal[/]!");
  await expectScreen(page, "Hello, terminal!");
  await expectCheck(page, "Well done");
  await button(page, "Continue").click();
  await expect(page).toHaveURL(/#tutorial\/compose$/);
  await expect(page.getByRole("region", { name: "Lesson text" })).toBeFocused();
  await button(page, "Reference").click();
  await expect(button(page, "Check")).toBeHidden();
  await button(page, "Reference").click();

  await button(page, "Show a hint").click();
  await expect(page.locator(".lesson-hint")).toHaveCount(1);
  await typeOver(page, "export default", "/* mine */ export default");
  const attempt = await getFiles(page);
  await expectCheck(page, "Not yet");
  const results = page.getByRole("region", { name: "Check results" });
  await expect(results).toContainText(/Expected a row that says "\w+ \$\d"/);
  await expect(results.getByRole("figure").locator("img")).not.toHaveJSProperty("naturalWidth", 0);
  await expectAccessible(page);

  await button(page, "Show solution").click();
  await expect(page.getByRole("dialog").locator(".line-insert").first()).toBeVisible();
  await expectAccessible(page);
  await button(page, "Take the solution").click();
  await expectScreen(page, "Lemonade");
  await page.reload();
  await button(page, "Undo taking the solution").click();
  await expect.poll(() => getFiles(page)).toEqual(attempt);
  await expect(page.locator(".lesson-hint")).toHaveCount(1);
  await button(page, "Reset the lesson").click();
  await expect.poll(async () => (await getFiles(page))["app.ts"]).not.toContain("mine");
  await button(page, "Undo").click();
  await expect.poll(() => getFiles(page)).toEqual(attempt);

  await page.goBack();
  await expectScreen(page, "Hello, terminal!");
  await page.goForward();
  await button(page, "All lessons").click();
  await expect(sidePane(page)).toContainText(/1 of \d+ done/);
});
