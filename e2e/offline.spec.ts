import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test } from "@playwright/test";
import { editor, expectScreen, linkTo, setFile, typeOver } from "./support/playground.ts";
import { appShowing } from "./support/projects.ts";
import { SITE_URL, SUB_PATH } from "./support/site.ts";

test.use({ serviceWorkers: "allow" });

test("after one visit everything works with the host gone, and an update waits for consent", async ({ page }) => {
  let release = 1;
  let isDown = false;
  // The built site, from a host that can go down or publish a second release.
  const host = createServer(async (request, response) => {
    if (isDown) return void request.socket.destroy();
    const built = await fetch(new URL(request.url, SITE_URL));
    let body: Buffer | string = Buffer.from(await built.arrayBuffer());
    if (request.url.endsWith("sw.js")) body = body.toString().replace(/"index.html",revision:"/, `$&${release}`);
    if (/(\/|index\.html)(\?|$)/.test(request.url))
      body = body.toString().replace("<html", `<html data-release="${release}"`);
    response.writeHead(built.status, { "Content-Type": built.headers.get("Content-Type") ?? "text/plain" }).end(body);
  });
  await new Promise<void>((resolve) => host.listen(0, "127.0.0.1", resolve));
  const site = `http://127.0.0.1:${(host.address() as AddressInfo).port}${SUB_PATH}`;
  try {
    await page.addInitScript(() => {
      if (window !== top) return;
      const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
      navigator.serviceWorker.register = (...args) => {
        window.screenAtRegistration = window.playground.screenText();
        return register(...args);
      };
    });
    await page.goto(new URL(linkTo(appShowing("first visit")), site).href);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
    expect(await page.evaluate(() => window.screenAtRegistration)).toContain("first visit");

    isDown = true;
    await page.goto(`${site}?from=bookmark#example/counter`);
    await expectScreen(page, "Count");
    await setFile(page, "app.ts", `${appShowing("offline")["app.ts"]}export const wrong: number = "text";\n`);
    await expect(editor(page).locator(".squiggly-error")).toHaveCount(1, { timeout: 60_000 });
    await typeOver(page, "offline", "typed");
    await expectScreen(page, "typed");
    await page.getByRole("button", { name: "Help" }).click();
    await expect(page.getByRole("button", { name: "Embedding and hosting" })).toBeVisible();

    isDown = false;
    release = 2;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await page.keyboard.press("Escape");
    const update = page.getByRole("button", { name: "Update and reload" });
    await expect(update).toBeVisible();
    await page.reload();
    await expect(update).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("data-release", "1");
    await update.click();
    await expect(page.locator("html")).toHaveAttribute("data-release", "2");
    await expectScreen(page, "typed");
  } finally {
    host.close();
    host.closeAllConnections();
  }
});
