import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { zipSync } from "fflate";
import { expectAccessible, expectScreen, getFiles, openPlayground, setFile } from "./support/playground.ts";
import { appShowing, chooseFromProjectMenu, projectButton } from "./support/projects.ts";

async function choose(page, button, files) {
  await chooseFromProjectMenu(page, "Import");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: button }).click();
  await (await chooser).setFiles(files);
}

/** Drags files from the disk onto the page, as the operating system does. */
async function drop(page, files) {
  const browser = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", {
      type,
      x: 400,
      y: 400,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

test("zips, folders and files as people save them import cleanly", async ({ page }, { outputDir }) => {
  const { "app.ts": code } = appShowing("café");
  const saved = {
    "My app/APP.TS": Buffer.from(`\ufeff${code.replaceAll("\n", "\r\n")}`, "utf16le"),
    "My app/data/prices.csv": Buffer.from("th\xe9;2 \x80\r", "latin1"),
    "My app/logo.png": Buffer.from([0x89, 0]),
    "My app/node_modules/x/index.js": Buffer.from(""),
  };
  const clean = { "app.ts": code, "data/prices.csv": "thé;2 €\n" };
  for (const [path, bytes] of Object.entries(saved)) {
    await mkdir(dirname(join(outputDir, path)), { recursive: true });
    await writeFile(join(outputDir, path), bytes);
  }
  const dialog = page.getByRole("dialog");
  await openPlayground(page, appShowing("mine"), "mine");

  await choose(page, "Choose files", {
    name: "work.zip",
    mimeType: "application/zip",
    buffer: Buffer.from(zipSync(saved)),
  });
  await expect(dialog).toContainText("logo.png is left out");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Add to this project" }).click();
  await expectScreen(page, "café");
  expect(await getFiles(page)).toEqual(clean);
  await chooseFromProjectMenu(page, "Earlier versions");
  await expect(page.getByRole("button", { name: /Before an import/ })).toBeVisible();
  await page.getByRole("button", { name: "Restore this version" }).click();
  await expect.poll(() => getFiles(page)).toEqual(appShowing("mine"));

  await drop(page, [join(outputDir, "My app")]);
  await page.getByRole("button", { name: "Open as a new project" }).click();
  await expect(projectButton(page)).toContainText("My app");
  expect(await getFiles(page)).toEqual(clean);
  await choose(page, "Choose a folder", join(outputDir, "My app"));
  await expect(dialog.getByRole("listitem")).toHaveText(Object.keys(clean));

  await writeFile(join(outputDir, "bomb.zip"), zipSync({ "app.ts": new Uint8Array(12_000_000) }));
  await drop(page, [join(outputDir, "bomb.zip")]);
  await expect(dialog).toContainText("up to 200 files and 5 MB");

  const python = "from textual.app import App\n\nclass Demo(App):\n    def compose(self):\n        yield Label()\n";
  await writeFile(join(outputDir, "app.py"), python);
  await drop(page, [join(outputDir, "app.py")]);
  await expect(dialog).toContainText("app.py looks like Python");
  await page.keyboard.press("Escape");
  await setFile(page, "app.ts", python);
  await page.getByRole("button", { name: "Open the porting guide" }).click();
  await expect(page.getByRole("article").getByRole("heading", { level: 1 })).toContainText(/Textual|Port|Python/);
  await expectAccessible(page);
  await expect(page.locator(".squiggly-error")).toHaveCount(0);
  await expectScreen(page, "café");
});
