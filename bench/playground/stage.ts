import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, type Page } from "@playwright/test";
import { findBrowser } from "../../e2e/support/browser.ts";
import type { FloorScreen } from "./page/floor.ts";
import type {} from "./page/probe.ts";
import { buildFloor, buildProbe, builtPlayground, type Site, serve } from "./sites.ts";

/** What the first example shows, with its count of cheers. */
export const greeting = (cheers: number, word: string = "Hello"): string => `${word}, world! ${cheers} cheer`;

const REST_MS = 250;

/** A browser, the built playground, and a floor whose frame is a copy of the playground's first. */
export interface Stage {
  readonly browser: Browser;
  readonly playground: Site;
  readonly floor: Site;
  readonly screen: FloorScreen;
  /** A blank tab in a context of its own: no cache, no storage, no service worker. */
  newPage(): Promise<Page>;
  /** Waits until the browser's processes use next to no CPU, so that no measurement pays for the one before. */
  rest(): Promise<void>;
  close(): Promise<void>;
}

/** Opens the playground, and waits until the editor is there and the terminal has stopped drawing. */
export async function openWithEditor(stage: Stage): Promise<Page> {
  const page = await stage.newPage();
  await page.goto(stage.playground.url);
  await page.locator(".view-line").first().waitFor();
  await page.waitForFunction(() => performance.now() - window.probe.lastDraw > 2000, null, { polling: 200 });
  await stage.rest();
  return page;
}

async function copyScreen(page: Page): Promise<FloorScreen> {
  const { cells, ...rest } = await page.evaluate(async () => {
    await window.probe.first;
    const { columns, rows } = window.playground.screenSize();
    const width = document.querySelector(".xterm-screen")?.clientWidth ?? 0;
    const cells = Array.from({ length: rows }, (_, y) =>
      Array.from({ length: columns }, (_, x) => window.playground.cellAt(x, y)),
    );
    return { columns, rows, cells, fontSize: width / columns / 0.6 };
  });
  const sgr = (code: number, color: string | undefined): string =>
    color ? `;${code};2;${Buffer.from(color.slice(1), "hex").join(";")}` : "";
  let [frame, pen] = ["\x1b[?25l", ""];
  for (const [y, row] of cells.entries()) {
    frame += `\x1b[${y + 1}H`;
    for (const cell of row) {
      const wanted = `\x1b[0${sgr(38, cell?.color)}${sgr(48, cell?.background)}m`;
      frame += (wanted === pen ? "" : wanted) + (cell?.text || " ");
      pen = wanted;
    }
  }
  return { ...rest, frame };
}

export async function setUpStage(): Promise<Stage> {
  const probe = await buildProbe();
  const playground = await serve(builtPlayground());
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const session = await browser.newBrowserCDPSession();
  const cpuSeconds = async (): Promise<number> =>
    (await session.send("SystemInfo.getProcessInfo")).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  const rest = async (): Promise<void> => {
    for (let tries = 0, before = await cpuSeconds(); tries < 50; tries++) {
      await sleep(REST_MS);
      const now = await cpuSeconds();
      if (Math.abs(now - before) < 0.025) return;
      before = now;
    }
  };
  const newPage = async (): Promise<Page> => {
    const viewport = { width: 1440, height: 900 };
    const context = await browser.newContext({ viewport, colorScheme: "dark", serviceWorkers: "block" });
    await context.addInitScript(probe);
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    await rest();
    return page;
  };
  const page = await newPage();
  await page.goto(playground.url);
  await page.waitForFunction((text) => window.playground.screenText().includes(text), greeting(0));
  const screen = await copyScreen(page);
  await page.context().close();
  const floor = await serve(await buildFloor(screen));
  const close = async (): Promise<void> => {
    await browser.close();
    playground.close();
    floor.close();
  };
  return { browser, playground, floor, screen, newPage, rest, close };
}
