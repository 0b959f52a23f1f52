import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base, expect } from "@playwright/test";
import { expectAccessible, expectScreen, linkTo } from "./support/playground.ts";
import { appShowing, blockStorage } from "./support/projects.ts";

const FILES = {
  "app.ts": appShowing("embedded")
    ["app.ts"].replace("App, Static", "App, Input, Static")
    .replace("yield", "yield new Input();\n yield"),
};

const test = base.extend({
  /** Opens a blog post on another origin, with a focused field at its top and an embed far below. */
  embed: async ({ page, baseURL }, use) => {
    let source = "";
    const blog = createServer((_request, response) => {
      response.setHeader("Content-Type", "text/html");
      response.end(
        `<input autofocus><div style="height: 700px"></div><iframe src="${source}" width="1000" height="480"></iframe>`,
      );
    });
    await new Promise<void>((resolve) => blog.listen(0, "127.0.0.1", resolve));
    await use(async (query, host) => {
      source = new URL(linkTo(FILES).replace("#", `${query}#`), baseURL).href;
      await page.goto(`http://${host}:${(blog.address() as AddressInfo).port}/`);
      const frame = page.mainFrame().childFrames()[0];
      await expectScreen(frame, "embedded");
      await frame.getByRole("link", { name: "Open in playground" }).waitFor();
      return frame;
    });
    blog.close();
    blog.closeAllConnections();
  },
});

async function expectUndisturbed(page) {
  expect(await page.evaluate(() => [document.activeElement.tagName, scrollY])).toEqual(["INPUT", 0]);
}

test.use({ serviceWorkers: "allow" });

test("the terminal alone runs with storage blocked, takes no focus and never loads Monaco", async ({ page, embed }) => {
  await page.addInitScript(blockStorage);
  const scripts = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const frame = await embed("?embed=terminal", "localhost");
  await expectUndisturbed(page);
  await frame.locator(".xterm-screen").click();
  await page.keyboard.type("typed");
  await expectScreen(frame, "typed");
  await expect(frame.getByRole("alert")).toHaveCount(0);
  expect((await Promise.all(scripts)).filter((text) => text.includes("MonacoEnvironment"))).toHaveLength(0);
});

test("with the editor, edits run, are not stored, and go along to the playground", async ({ page, context, embed }) => {
  // Another origin of the same site, where the browser does allow storage.
  const frame = await embed("?embed=editor", "127.0.0.1");
  await frame.locator(".view-lines").waitFor();
  await expectUndisturbed(page);
  await frame.locator(".view-lines").getByText("embedded").dblclick();
  await page.keyboard.type("changed");
  await expectScreen(frame, "changed");
  const stored = await frame.evaluate(async () => [
    ...Object.keys(localStorage),
    ...Object.keys(sessionStorage),
    ...(await indexedDB.databases()),
    ...(await caches.keys()),
    ...(await navigator.serviceWorker.getRegistrations()).map(({ scope }) => scope),
  ]);
  expect(stored).toEqual([]);

  const opened = context.waitForEvent("page");
  await frame.getByRole("link", { name: "Open in playground" }).click();
  await expectScreen(await opened, "changed");
  await expect((await opened).getByRole("button", { name: "Share", exact: true })).toBeVisible();
});

test("a read-only embed refuses edits, and its controls fit a narrow column", async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 420 });
  await page.goto(linkTo(FILES).replace("#", "?embed=editor&readonly#"));
  await expectScreen(page, "embedded");
  await page.locator(".view-lines").getByText("embedded").dblclick();
  await page.keyboard.type("changed");
  await expect(page.evaluate(() => window.playground.setFile("app.ts", ""))).rejects.toThrow("read-only");
  expect(await page.evaluate(() => window.playground.getFiles())).toEqual(FILES);
  await expect(page.getByRole("link", { name: "Open in playground" })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("button", { name: "Restart" })).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
});
