// The sandbox sends more output only when told to, so the page decides how much of its time an app gets.
import { terminalElement } from "./terminal.ts";

/** A pause this long ends a spell of typing or clicking. */
const PAUSE_MS = 700;
/** While the user types in the editor, the page rests this many times as long as a frame took. */
const REST_WHILE_TYPING = 15;
/** A key would wait noticeably behind a frame that takes longer than this, so those wait for a pause in the typing. */
const LONG_FRAME_MS = 30;
const NEVER = Number.NEGATIVE_INFINITY;

let lastInTerminal = NEVER;
let lastTypedElsewhere = NEVER;

/** How many milliseconds ago the user last pressed a key or clicked in the terminal. */
export const sinceTerminalUse = (): number => performance.now() - lastInTerminal;

export function watchActivity(): void {
  const note = ({ target, type }: Event): void => {
    if (terminalElement.contains(target as Node)) [lastInTerminal, lastTypedElsewhere] = [performance.now(), NEVER];
    else if (type === "keydown") lastTypedElsewhere = performance.now();
  };
  for (const type of ["keydown", "pointerdown", "wheel"])
    window.addEventListener(type, note, { capture: true, passive: true });
}

/** Calls back after the next paint, with the time that it took. A hidden page paints nothing, so a timer stands in. */
export function afterNextPaint(callback: (cost: number) => void): void {
  const timer = setTimeout(() => {
    cancelAnimationFrame(frame);
    callback(0);
  }, 250);
  const frame = requestAnimationFrame((started) => {
    clearTimeout(timer);
    setTimeout(() => callback(performance.now() - started));
  });
}

/** Calls back when the page can afford another frame of an app that paints faster than it is shown. */
export function afterRest(callback: () => void): void {
  afterNextPaint((cost) => {
    const latest = cost > LONG_FRAME_MS ? Infinity : performance.now() + REST_WHILE_TYPING * cost;
    const check = (): void => {
      const wait = Math.min(latest, lastTypedElsewhere + PAUSE_MS) - performance.now();
      if (wait > 0) setTimeout(check, wait);
      else callback();
    };
    setTimeout(check, sinceTerminalUse() < PAUSE_MS ? 0 : cost);
  });
}
