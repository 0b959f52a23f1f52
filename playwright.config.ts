import { defineConfig } from "@playwright/test";
import { findBrowser } from "./e2e/support/browser.ts";
import { SITE_URL } from "./e2e/support/site.ts";

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  // A journey that needs its second try is still reported, as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: SITE_URL,
    viewport: { width: 1440, height: 900 },
    colorScheme: "dark",
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: { command: "node --import tsx e2e/support/serve.ts", url: SITE_URL },
});
