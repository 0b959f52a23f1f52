import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, type Page, test } from "@playwright/test";
import { cellCentre, clickCell, expectScreen, linkTo, screenText, setFile } from "./support/playground.ts";
import { SITE_URL } from "./support/site.ts";

/** An app with a line of text that its members can change through `this.say`. */
const app = (members: string, first = "ready") => `import { App, Static } from "cellwork";
export default class Probe extends App {
  line = new Static(${JSON.stringify(first)}, { markup: false });
  say(text) { this.line.update(String(text)); }
  *compose() { yield this.line; }
  ${members}
}`;

/** Opens the terminal alone, since these tests have no use for the editor. */
async function openBare(page: Page, source: string): Promise<void> {
  await page.goto(linkTo({ "app.ts": source }).replace("#", "?embed=terminal#"));
}

test("user code reaches neither the page's storage nor a server", async ({ page }) => {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url ?? "");
    response.writeHead(200, { "Access-Control-Allow-Origin": "*", "Content-Type": "text/javascript" }).end("");
  });
  server.on("upgrade", (request, socket) => {
    requests.push(request.url ?? "");
    socket.destroy();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  try {
    await openBare(
      page,
      app(`async onMount() {
        const url = "${url}";
        const opened = (source) => new Promise((resolve, reject) => { source.onopen = resolve; source.onerror = reject; });
        const tries = {
          localStorage: () => localStorage.length,
          indexedDB: () => indexedDB.open("cellwork"),
          caches: () => caches.keys(),
          cookies: () => document.cookie,
          page: () => parent.playground,
          fetch: () => fetch(url + "fetch", { mode: "no-cors" }),
          xhr: () => { const xhr = new XMLHttpRequest(); xhr.open("GET", url + "xhr", false); xhr.send(); },
          importScripts: () => importScripts(url + "script"),
          import: () => (0, eval)("(url) => import(url)")(url + "module"),
          webSocket: () => opened(new WebSocket(url.replace("http", "ws") + "socket")),
          eventSource: () => opened(new EventSource(url + "events")),
          font: () => new FontFace("probe", "url(" + url + "font)").load(),
        };
        const reached = [];
        for (const [name, attempt] of Object.entries(tries)) {
          try { await attempt(); reached.push(name); } catch {}
        }
        const source = 'fetch("' + url + 'thread").then(() => postMessage("reached"), () => postMessage("refused"))';
        new Worker(URL.createObjectURL(new Blob([source]))).onmessage = ({ data }) =>
          this.say("origin " + origin + ", reached [" + reached + "], thread " + data);
      }`),
    );
    await expectScreen(page, "origin null, reached [], thread refused");
    // The page itself does reach the server, so its silence above is the sandbox's doing.
    await page.evaluate((url) => fetch(`${url}control`), url);
    expect(requests).toEqual(["/control"]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test("the terminal passes on keys, paste, the wheel and its size, and an app's requests", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openBare(
    page,
    app(`onKey({ key }) {
      this.say("key " + key + ".");
      if (key === "c") this.copyToClipboard("héllo");
      if (key === "l") this.openUrl("${SITE_URL}offered");
      if (key === "j") this.openUrl("javascript:void 0");
      if (key === "e") throw new RangeError("<b>on purpose</b>");
      if (key === "q") this.exit(42);
    }
    onPaste({ text }) { this.say("pasted " + text); }
    onMouseScrollDown() { this.say("wheel"); }
    onResize({ size }) { if (size.width < 100) this.say("narrow"); }`),
  );
  await clickCell(page, "ready");
  const keys = { Tab: "tab", "Shift+Enter": "shift+enter", "Control+Enter": "ctrl+enter", Escape: "escape", c: "c" };
  for (const [pressed, name] of Object.entries(keys)) {
    await page.keyboard.press(pressed);
    await expectScreen(page, `key ${name}.`);
  }
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("héllo");
  await page.keyboard.press("ControlOrMeta+v");
  await expectScreen(page, "pasted héllo");
  const { x, y } = await cellCentre(page, "pasted");
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 200);
  await expectScreen(page, "wheel");
  await page.setViewportSize({ width: 780, height: 600 });
  await expectScreen(page, "narrow");

  await page.keyboard.press("j");
  await expect(page.getByText("not a plain http or https address")).toBeVisible();
  await expect(async () => {
    await page.keyboard.press("l");
    await expect(page.getByRole("link", { name: "Open link" })).toHaveAttribute("href", /offered$/, { timeout: 1000 });
  }).toPass();
  expect(context.pages()).toHaveLength(1);

  await page.keyboard.press("e");
  await expect(page.getByRole("alert", { name: "Problems" })).toContainText(
    /app\.ts:11:\d+RangeError: <b>on purpose<\/b>/,
  );
  await page.keyboard.press("q");
  await expect(page.getByText("Its result: 42")).toBeVisible();
  await page.keyboard.press("F6");
  await expect(page.locator(".xterm-helper-textarea")).not.toBeFocused();
  await page.getByRole("button", { name: "Restart the app" }).click();
  await expect(page.getByText("The app has exited")).toBeHidden();
  await expect(page.getByRole("alert", { name: "Problems" })).toBeHidden();
});

test("zod, Markdown, threads and the project's files work in the sandbox", async ({ page }) => {
  const source = `import { App, Markdown, Static } from "cellwork";
import { z } from "zod";
export default class Parts extends App {
  *compose() {
    yield new Static("zod " + z.number().safeParse("x").success);
    yield new Markdown("**from** " + this.files.readText("note.txt"));
  }
  async onMount() {
    const worker = this.runWorker(() => 6 * 7, { thread: true });
    this.mount(new Static("thread " + (await worker.wait())));
  }
}`;
  await page.goto(linkTo({ "app.ts": source, "note.txt": "a file" }).replace("#", "?embed=terminal#"));
  await expectScreen(page, /zod false[\s\S]*from a file[\s\S]*thread 42/);
});

test("floods, dead workers, auto-run and dead tabs lose no work", async ({ page, context }) => {
  await page.goto(linkTo({ "app.ts": app("onMount() { for (let i = 1; i <= 200000; i++) console.log('line', i); }") }));
  await expectScreen(page, "ready");
  await page.getByRole("tab", { name: "Console" }).click();
  await expect(page.getByRole("log")).toContainText(/too fast[\s\S]*line200000/);

  await test.step("an edit revives a dead worker", async () => {
    await setFile(page, "app.ts", app("onMount() { setTimeout(() => self.close(), 0); }"));
    await expect(page.getByText("The app is not responding")).toBeVisible();
    await setFile(page, "app.ts", app("", "revived"));
    await expectScreen(page, "revived");
    await expect(page.getByText("The app is not responding")).toBeHidden();
  });

  await test.step("with auto-run off, edits wait for Run", async () => {
    await page.getByRole("switch", { name: "Auto-run" }).click();
    await setFile(page, "app.ts", app("", "by hand"));
    await expect(page.getByText("Edits not run")).toBeVisible();
    expect(await screenText(page)).toContain("revived");
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await expectScreen(page, "by hand");
  });

  await test.step("a reload and a second tab run the code, but not after a tab died", async () => {
    await page.reload();
    await expectScreen(page, "by hand");
    const second = await context.newPage();
    await second.goto(page.url());
    await expectScreen(second, "by hand");
    const address = page.url();
    await page.close();
    const crashed = second.waitForEvent("crash");
    void (await context.newCDPSession(second)).send("Page.crash").catch(() => undefined);
    await crashed;
    const third = await context.newPage();
    await third.goto(address);
    await expect(third.getByText("Opened without running")).toBeVisible();
    expect(await screenText(third)).not.toContain("by hand");
    await third.getByRole("button", { name: "Run anyway" }).click();
    await expectScreen(third, "by hand");
  });
});
