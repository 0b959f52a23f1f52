import { setTimeout as sleep } from "node:timers/promises";
import { edit } from "./changes.ts";
import { openWithEditor, type Stage } from "./stage.ts";

export interface Typing {
  /** For each key, the time until the editor showed it. */
  readonly times: number[];
  /** The terminal's frames a second, before the typing and during it. */
  readonly ratesBefore: number[];
  readonly rates: number[];
}

interface Reading {
  readonly draws: number;
  readonly now: number;
  readonly typing: number[];
}

const rate = (from: Reading, to: Reading): number => (1000 * (to.draws - from.draws)) / (to.now - from.now);

const TYPED = "the quick brown fox jumps over the lazy dog";
const SETTLE_MS = 1000;
const KEY_INTERVAL_MS = 90;

/** An app of random letters and colours. When it floods, it renews every cell and logs a line, without a pause. */
const noise = (floods: boolean): string => `//
import { App, Static } from "cellwork";

export default class Noise extends App {
  view = new Static("");
  *compose() {
    yield this.view;
  }
  draw() {
    const random = (limit: number) => Math.floor(Math.random() * limit);
    const cell = () => \`[ansi_bright_white on rgb(\${random(4) * 40},\${random(4) * 40},0)]\${random(36).toString(36)}[/]\`;
    const row = () => Array.from({ length: this.size.width }, cell).join("");
    this.view.update(["floods: ${floods}", ...Array.from({ length: this.size.height - 1 }, row)].join("\\n"));
    console.log("drawn", Math.random());
    if (${floods}) setTimeout(() => this.draw(), 0);
  }
  onMount() {
    this.draw();
  }
}
`;

/** Types a comment into the running code, beside an idle app and a flooding one in turns. */
export async function measureTyping(stage: Stage, rounds: number): Promise<Record<"idle" | "flood", Typing>> {
  const page = await openWithEditor(stage);
  await page.locator(".view-lines").click();
  await page.evaluate(() => window.probe.watchTyping());
  const results: Record<"idle" | "flood", Typing> = {
    idle: { times: [], ratesBefore: [], rates: [] },
    flood: { times: [], ratesBefore: [], rates: [] },
  };
  const state = (): Promise<Reading> =>
    page.evaluate(() => ({ draws: window.probe.draws, now: performance.now(), typing: window.probe.takeTyping() }));
  for (let round = 0; round < rounds; round++) {
    for (const name of ["idle", "flood"] as const) {
      await edit(page, "app.ts", noise(name === "flood"), { text: `floods: ${name === "flood"}` });
      await page.keyboard.press("ControlOrMeta+Home");
      await page.keyboard.press("End");
      await sleep(SETTLE_MS);
      const settled = await state();
      await sleep(SETTLE_MS);
      const before = await state();
      // As a person does, it does not wait for the page between keys.
      const presses: Promise<void>[] = [];
      for (const key of TYPED) {
        presses.push(page.keyboard.press(key));
        await sleep(KEY_INTERVAL_MS);
      }
      await Promise.all(presses);
      await page.getByText(`//${TYPED}`).waitFor();
      const after = await state();
      if (after.typing.length < TYPED.length - 1) throw new Error("Some keys were not timed.");
      results[name].times.push(...after.typing);
      if (name === "flood" && before.draws === settled.draws) throw new Error("The flooding app paints nothing.");
      results[name].ratesBefore.push(rate(settled, before));
      results[name].rates.push(rate(before, after));
    }
  }
  await page.context().close();
  return results;
}
