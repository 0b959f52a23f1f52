import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { expectScreen } from "./support/playground.ts";
import { SITE_URL } from "./support/site.ts";

const BUDGET = 450_000;

test("the first example runs on what the page's head names, which fits the budget", async ({ page }) => {
  const named = [...readFileSync("dist/index.html", "utf8").matchAll(/(?:href|src)="\.\/([^"]+)"/g)];
  const files = new Set(["index.html", ...named.map(([, file]) => file)]);
  const bytes = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0);
  expect(bytes).toBeLessThanOrEqual(BUDGET);

  // Nothing else ever arrives.
  await page.route(
    ({ href }) => href.startsWith(SITE_URL) && !files.has(href.slice(SITE_URL.length) || "index.html"),
    (route) => route.abort(),
  );
  await page.goto("./");
  await expectScreen(page, "Hello, world!");
  await expect(page.getByText("The editor could not be shown")).toBeVisible();
});
