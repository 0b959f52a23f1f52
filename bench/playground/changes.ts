import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import type { Drawn, Sight } from "./page/probe.ts";
import { greeting, openWithEditor, type Stage } from "./stage.ts";

export type Change = "floor" | "key" | "tcss" | "code";

export interface ChangeTimes {
  /** From the change to its frame. For edits, the debounce is part of it. */
  readonly times: Record<Change, number[]>;
  readonly renderer: Drawn["renderer"];
  readonly idleDraws: number;
}

type Timed = Drawn & { readonly start: number };

export const IDLE_MS = 5000;
const WARM_UP_ROUNDS = 3;
const PAUSE_MS = 150;
const FRAME_MS = 1000 / 60;

/** Makes an edit as the editor does, and waits for its frame. */
export function edit(page: Page, path: string, text: string, sight: Sight): Promise<Timed> {
  return page.evaluate(
    async ({ path, text, sight }) => {
      const [drawn, start] = [window.probe.next(sight), performance.now()];
      window.playground.setFile(path, text);
      return { ...(await drawn), start };
    },
    { path, text, sight },
  );
}

async function press(page: Page, key: string, sight: Sight): Promise<Timed> {
  const waiting = await page.evaluateHandle((sight) => ({ drawn: window.probe.next(sight) }), sight);
  await page.keyboard.press(key);
  return waiting.evaluate(async ({ drawn }) => ({ ...(await drawn), start: window.probe.lastKey }));
}

function paintFloor(page: Page, frame: string, sight: Sight): Promise<Timed> {
  return page.evaluate(
    async ({ frame, sight }) => {
      const [drawn, start] = [window.probe.next(sight), performance.now()];
      window.floor.write(frame);
      return { ...(await drawn), start };
    },
    { frame, sight },
  );
}

/** Times one change. Screenshots before and after prove that pixels changed, and the count that no later draw did it. */
async function timed(stage: Stage, page: Page, change: () => Promise<Timed>): Promise<Timed> {
  const clip = (await page.locator(".xterm-screen").boundingBox()) ?? undefined;
  const before = await page.screenshot({ clip, caret: "initial" });
  await stage.rest();
  // The random part keeps the changes out of step with the display's refresh.
  await sleep(Math.random() * FRAME_MS);
  const result = await change();
  await sleep(PAUSE_MS);
  if ((await page.evaluate(() => window.probe.draws)) !== result.draw)
    throw new Error("The terminal drew again after the frame that was timed.");
  if (before.equals(await page.screenshot({ clip, caret: "initial" })))
    throw new Error("The frame that was timed changed no pixel.");
  return result;
}

/** Makes each kind of change in turns, in the first example, with the editor and the inspector open. */
export async function measureChanges(stage: Stage, count: number): Promise<ChangeTimes> {
  const [page, floor] = [await openWithEditor(stage), await stage.newPage()];
  await floor.goto(stage.floor.url);
  const renderer = (await page.locator(".xterm-screen canvas").count()) > 0 ? "WebGL" : "DOM";
  if (renderer === "WebGL") await floor.evaluate(() => window.floor.enableWebgl());
  const files = await page.evaluate(() => window.playground.getFiles());
  const times: ChangeTimes["times"] = { floor: [], key: [], tcss: [], code: [] };
  let word = "Hello";
  for (let round = 1; round <= WARM_UP_ROUNDS + count; round++) {
    const background = `#1020${(48 + (round % 200)).toString(16)}`;
    const changes: Record<Change, () => Promise<Timed>> = {
      floor() {
        const text = `Frame ${round}.`;
        // Every cell gets another background, as in the TCSS edit.
        const frame = stage.screen.frame.replace(/;48;2;\d+/g, `;48;2;${round % 2 ? 40 : 50}`);
        return paintFloor(floor, `${frame}\x1b[H${text}`, { text });
      },
      key: () => press(page, "c", { text: greeting(round, word) }),
      tcss: () =>
        edit(page, "app.tcss", `${files["app.tcss"]}Screen { background: ${background}; }`, { x: 0, y: 2, background }),
      code() {
        word = `Hi${round}`;
        // The count of cheers shows that the state was kept.
        return edit(page, "widgets.ts", files["widgets.ts"].replace("Hello", word), { text: greeting(round, word) });
      },
    };
    for (const [name, change] of Object.entries(changes) as [Change, () => Promise<Timed>][]) {
      if (name === "key") await page.locator(".xterm-helper-textarea").focus();
      else if (name !== "floor") await showInEditor(page, name === "tcss" ? "app.tcss" : "widgets.ts");
      const { time, start, renderer: used } = await timed(stage, name === "floor" ? floor : page, change);
      if (used !== renderer) throw new Error(`One page drew with ${renderer}, and the other with ${used}.`);
      if (round > WARM_UP_ROUNDS) times[name].push(time - start);
    }
  }
  await page.locator(".xterm-helper-textarea").focus();
  await sleep(PAUSE_MS);
  const drawsBefore = await page.evaluate(() => window.probe.draws);
  await sleep(IDLE_MS);
  const idleDraws = (await page.evaluate(() => window.probe.draws)) - drawsBefore;
  await Promise.all([page, floor].map((each) => each.context().close()));
  return { times, renderer, idleDraws };
}

export function showInEditor(page: Page, path: string): Promise<void> {
  return page.getByRole("tab", { name: path }).click();
}
