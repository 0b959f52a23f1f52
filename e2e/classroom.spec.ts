import { expect, test } from "@playwright/test";
import { findBrowser } from "./support/browser.ts";
import { expectScreen, openPlayground, typeOver } from "./support/playground.ts";
import { appShowing } from "./support/projects.ts";
import { PORT, SUB_PATH } from "./support/site.ts";

test.use({
  baseURL: `http://classroom.test:${PORT}${SUB_PATH}`,
  serviceWorkers: "allow",
  launchOptions: {
    executablePath: findBrowser(),
    args: ["--host-resolver-rules=MAP classroom.test 127.0.0.1", "--no-proxy-server", "--disable-3d-apis"],
  },
});

test("editing, saving and sharing work over plain HTTP and without WebGL", async ({ page }) => {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await openPlayground(page, appShowing("lesson"), "lesson");
  const abilities = () => [isSecureContext, document.createElement("canvas").getContext("webgl2") !== null];
  expect(await page.evaluate(abilities)).toEqual([false, false]);
  await typeOver(page, "lesson", "homework");
  await expect(page.locator(".xterm-rows")).toContainText("homework");
  await page.reload();
  await expectScreen(page, "homework");

  await page.getByRole("button", { name: "Share", exact: true }).click();
  await expect(page.getByText("Copied to the clipboard")).toBeVisible();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(link).toMatch(/^http:\/\/classroom\.test.*#v1\./);
  await page.goto("about:blank");
  await page.setContent("<textarea></textarea>");
  await page.getByRole("textbox").press("ControlOrMeta+v");
  await expect(page.getByRole("textbox")).toHaveValue(link);
  expect(errors).toEqual([]);
});
