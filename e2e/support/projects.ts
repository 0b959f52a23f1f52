import { readFile } from "node:fs/promises";
import type { Download, Locator, Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";

/** The files of an app that shows `text`. */
export function appShowing(text: string): { "app.ts": string } {
  return {
    "app.ts": `import { App, Static } from "cellwork";
export default class Demo extends App {
  *compose() {
    yield new Static(${JSON.stringify(text)});
  }
}
`,
  };
}

export function projectButton(page: Page): Locator {
  return page.getByRole("button", { name: /^Project: / });
}

export async function chooseFromProjectMenu(page: Page, item: string): Promise<void> {
  await projectButton(page).click();
  await page.getByRole("menuitem", { name: item }).click();
}

/** The texts in a downloaded zip. */
export async function textsInZip(download: Download): Promise<string[]> {
  return Object.values(unzipSync(await readFile(await download.path()))).map((bytes) => strFromU8(bytes));
}

/** An init script that does what browsers do when a site may store nothing. */
export function blockStorage(): void {
  const refuse = (): never => {
    throw new DOMException("Access is denied.", "SecurityError");
  };
  for (const name of ["localStorage", "sessionStorage", "indexedDB"])
    Object.defineProperty(window, name, { get: refuse });
  // Firefox refuses these too.
  window.BroadcastChannel = new Proxy(BroadcastChannel, { construct: refuse });
}
