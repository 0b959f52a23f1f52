import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { PseudoTerminal } from "../scripts/library/pseudo-terminal.ts";
import { clickCell, expectScreen, getFiles, openPlayground, screenText, setFile } from "./support/playground.ts";

const FILES = {
  "app.ts": `import { App, Footer, Header, Markdown, Static } from "cellwork";
import { useReducer } from "cellwork/state";
import { reducer } from "./lib/reducer.ts";

class Count extends Static {
  count = useReducer(this, reducer, 0);
  render() { return \`Zähler: [b]\${this.count.value}[/] 日本\`; }
}

export default class Counter extends App {
  static cssPath = "app.tcss";
  static bindings = [{ key: "a", action: "add", description: "Add" }];
  *compose() { yield new Header(); yield new Count(); yield new Markdown("# Notes\\n\\n- one"); yield new Footer(); }
  actionAdd() { this.queryOne(Count).count.dispatch(5); }
}
`,
  "lib/reducer.ts": "export const reducer = (count: number, by: number) => count + by;\n",
  "app.tcss": "Count { border: round $accent; }\n",
  "README.md": "# My own\n",
  "package.json": '{ "description": "mine" }\n',
};

test("an export installs, shows the same screen in a real terminal, and imports as the same project", async ({
  page,
}) => {
  const home = mkdtempSync(join(tmpdir(), "cellwork-export-"));
  let terminal: PseudoTerminal | undefined;
  try {
    await openPlayground(page, FILES, "• one");
    await clickCell(page, "Zähler");
    await page.keyboard.press("a");
    await expectScreen(page, "Zähler: 5");
    const shown = (await screenText(page)).replace(/ +$/gm, "");
    const { columns, rows } = await page.evaluate(() => window.playground.screenSize());

    const downloading = page.waitForEvent("download");
    await page.getByRole("button", { name: "Export" }).click();
    const download = await downloading;
    const zip = join(home, download.suggestedFilename());
    await download.saveAs(zip);
    for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
      mkdirSync(dirname(join(home, path)), { recursive: true });
      writeFileSync(join(home, path), bytes);
    }
    const cwd = zip.replace(/\.zip$/, "");
    execFileSync("npm", ["install", "--offline", "--no-audit"], { cwd });
    expect(execFileSync("npm", ["test"], { cwd, encoding: "utf8" })).toContain("1 passed");

    terminal = new PseudoTerminal("npm start", { cwd, size: [columns, rows] });
    await expect.poll(() => terminal?.text()).toContain("Zähler: 0");
    terminal.type("a");
    await expect.poll(() => terminal?.text()).toBe(shown);

    await setFile(page, "lib/reducer.ts", "export const reducer = () => 0;");
    const dropped = await page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name));
        return transfer;
      },
      [download.suggestedFilename(), readFileSync(zip, "base64")],
    );
    await page.dispatchEvent("body", "drop", { dataTransfer: dropped });
    await page.getByRole("button", { name: /new project/i }).click();
    await expect.poll(() => getFiles(page)).toEqual(FILES);
  } finally {
    terminal?.close();
    rmSync(home, { recursive: true, force: true });
  }
});
