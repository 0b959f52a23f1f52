import { findDescendants } from "../../app/query.ts";
import type { Widget } from "../../app/widget.ts";
import { ManualClock } from "../../host/clock.ts";
import type { App } from "../../shell/app.ts";
import type { Pilot, RunTestOptions } from "../../testing/pilot.ts";
import { runTest } from "../../testing/run-test.ts";

/** Texts that widgets find hard: empty, wide, like markup, with control characters, and long. */
export const HARD_TEXTS: readonly string[] = [
  "",
  "plain words 12",
  "日本語 👩‍👩‍👧 é\u0301 🇳🇴",
  "a[0] [b x] \\[ ]",
  "tab\there\x1b[31m\x07\r\nnext\n",
  "long ".repeat(30),
];

const KEYS = `up down left right home end pageup pagedown tab shift+tab enter space escape backspace delete a 1 [ 語
  shift+left shift+right shift+up shift+down shift+home shift+end shift+space ctrl+left ctrl+right ctrl+home ctrl+end
  ctrl+a ctrl+k ctrl+u ctrl+w ctrl+x ctrl+v ctrl+y ctrl+z f6 f7 down down enter tab`.split(/\s+/);
const SIZES = [
  [1, 1],
  [2, 3],
  [7, 2],
  [13, 6],
  [30, 10],
  [30, 10],
  [61, 19],
] as const;
const THEMES = ["textual-light", "textual-dark", "nord"];

/** Seeded choices. */
export class Dice {
  constructor(private state: number) {}

  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(this.state ^ (this.state >>> 15), 2246822519) >>> 0) / 2 ** 32) * limit);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }
}

export interface MonkeyOptions extends RunTestOptions {
  readonly steps: number;
  /** More things to do, by name. */
  readonly moves?: Readonly<Record<string, () => unknown>>;
  readonly keys?: readonly string[];
  readonly sizes?: readonly (readonly [number, number])[];
}

function cellsOf({ app }: Pilot<App>): string[] {
  const buffer = app.screenBuffer;
  return Array.from({ length: buffer.width * buffer.height }, (_cell, at) => {
    const { text, color, background, attributes } = buffer.cellAt(at % buffer.width, Math.floor(at / buffer.width));
    return `"${text}" ${text === " " && attributes === 0 ? "" : color} on ${background} ${attributes}`;
  });
}

async function checkPaint(pilot: Pilot<App>): Promise<void> {
  const { app } = pilot;
  const [shown, before] = [cellsOf(pilot), pilot.screenText()];
  if (/\p{Cc}/u.test(pilot.rows().join(""))) throw new Error("A control character is on the screen.");
  for (const widget of findDescendants(app, () => true)) widget.refresh();
  app._runtime?.repaintAll();
  await pilot.pause();
  const fresh = cellsOf(pilot);
  const at = fresh.findIndex((cell, index) => cell !== shown[index]);
  if (at < 0) return;
  const place = `${at % app.size.width},${Math.floor(at / app.size.width)}`;
  throw new Error(`${place} is ${shown[at]}, but ${fresh[at]} after a repaint:\n${before}\n--\n${pilot.screenText()}`);
}

/** For tests: uses an app at random. Throws if the app does, paints stale cells, or leaves a timer after its end. */
export async function monkey(app: App, dice: Dice, options: MonkeyOptions): Promise<void> {
  const { steps, keys = [], sizes = SIZES, moves: more, ...rest } = options;
  const clock = new ManualClock();
  const done: string[] = [];
  const noted = <T>(value: T): T => {
    done.push(JSON.stringify(value));
    return value;
  };
  try {
    const pilot = await runTest(app, { size: noted(dice.pick(sizes)), clock, ...rest });
    const spot = (): [number, number] =>
      noted([dice.below(dice.pick([app.size.width, 8])), dice.below(dice.pick([app.size.height, 4]))]);
    const press = (): Promise<void> => pilot.press(noted(dice.pick([...KEYS, ...keys])));
    const moves = Object.entries({
      press,
      type: press,
      hit: press,
      strike: press,
      click: () => pilot.click(spot(), { times: noted(dice.pick([1, 1, 2, 3])) }),
      hover: () => pilot.hover(spot()),
      drag: () => pilot.drag(spot(), spot()),
      wheel: () => pilot.wheel(spot(), noted(dice.pick(["up", "down", "down", "left", "right"] as const))),
      paste: () => pilot.paste(noted(dice.pick(HARD_TEXTS))),
      resize: () => pilot.resize(...noted(dice.pick<readonly [number, number]>(sizes))),
      theme: () => Object.assign(app, { theme: noted(dice.pick(THEMES)) }),
      wait: () => pilot.pause(noted(dice.pick([0.05, 0.6]))),
      ...more,
    });
    for (let step = 0; step < steps && !app._runtime?.isStopped; step++) {
      const [name, move] = dice.pick(moves);
      done.push(`\n${name}`);
      await move();
      await pilot.pause();
      // What moves with the time may be between two of its frames.
      const isMoving = rest.animations && done.includes("\nwait");
      if (!app._runtime?.isStopped && !isMoving) await checkPaint(pilot);
    }
    await pilot.exit();
    if (clock.step(Number.POSITIVE_INFINITY)) throw new Error("A timer is still running after the app has ended.");
  } catch (cause) {
    throw new Error(`${cause}\nafter ${done.join(" ")}`, { cause });
  } finally {
    app.shutDown();
  }
}

/** Moves that an app's own code makes on any widget. */
export function lifeMoves(app: App, widget: Widget, dice: Dice): Record<string, () => unknown> {
  const briefly = (name: "disabled" | "display" | "visible" | "loading") => (): void => {
    const normal = name === "display" || name === "visible";
    widget[name] = !normal;
    app.setTimer(dice.pick([0.01, 0.1]), () => Object.assign(widget, { [name]: normal }));
  };
  return {
    switchOff: () => briefly(dice.pick(["disabled", "display", "visible", "loading"] as const))(),
    remount: () => {
      widget.remove();
      app.screen.mount(widget);
      widget.focus();
    },
  };
}
