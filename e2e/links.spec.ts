import { randomBytes } from "node:crypto";
import { expect, test } from "@playwright/test";
import { expectAccessible, expectScreen, getFiles, linkTo, setFile } from "./support/playground.ts";
import { appShowing } from "./support/projects.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function share(page) {
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await expect(page.getByText("Copied to the clipboard")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("Share copies a link that opens in a fresh browser, and bad links say what is wrong", async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto("./#example%2Fcounter).");
  await expectScreen(page, "Count");
  expect(await share(page)).toBe(`${baseURL}#example/counter`);
  await page.getByRole("tab", { name: "Markdown" }).click();
  await expect(page.getByRole("textbox", { name: "Markdown" })).toHaveValue(/^\[.+\]\(http.+#example\/counter\)$/);
  await page.getByRole("tab", { name: "Embed" }).click();
  await page.getByRole("switch", { name: "Read-only" }).click();
  await expect(page.getByRole("textbox", { name: "Embed code" })).toHaveValue(
    /<iframe src=".+\?embed=editor&amp;readonly#/,
  );
  await expectAccessible(page);
  await page.getByRole("tab", { name: "QR code" }).click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await page.keyboard.press("Escape");

  await setFile(page, "app.ts", appShowing("héllo wörld")["app.ts"]);
  await setFile(page, "données/日本.txt", `👩‍👩‍👧 ${randomBytes(3000).toString("hex")}`);
  const link = await share(page);
  await expect(page.getByRole("dialog")).toContainText(`${link.length.toLocaleString("en")} characters`);
  await expect(page.getByRole("dialog")).toContainText("longer than 2,000 characters");
  await page.getByRole("tab", { name: "QR code" }).click();
  await expect(page.getByRole("dialog")).toContainText("too long for a QR code");
  const files = await getFiles(page);
  await page.close();

  const fresh = await browser.newPage();
  await fresh.goto(link.slice(0, -200));
  await expect(fresh.getByRole("alert").filter({ hasText: "cut off" })).toBeVisible();
  await expectScreen(fresh, /\S/);
  const middle = link.length - 1000;
  const faults = {
    damaged: `${link.slice(0, middle)}AAAAAAAA${link.slice(middle + 8)}`,
    "newer version": link.replace("#v1.", "#v2."),
    "too large": linkTo({ "app.ts": "a".repeat(20_000_000) }),
    "another browser": "./#project/abc123",
  };
  for (const [message, address] of Object.entries(faults)) {
    await fresh.goto(new URL(address, baseURL).href);
    await expect(fresh.getByRole("alert").filter({ hasText: message })).toBeVisible();
  }
  await fresh.goto(`${link}%29.`);
  await expectScreen(fresh, "héllo wörld");
  expect(await getFiles(fresh)).toEqual(files);
  await expect(fresh.getByText("could not be opened")).toBeHidden();
  await fresh.close();
});
