// Injected into both pages before their own scripts. It sees xterm.js draw from the outside, so that the playground
// and the floor are timed by the same code.
import type {} from "../../../src/playground/page-api.ts";

/** What the terminal must hold: a text anywhere, or a background colour at a cell. */
export type Sight = { text: string } | { x: number; y: number; background: string };

export interface Drawn {
  /** When the browser had finished the frame, counted from the start of the navigation. */
  readonly time: number;
  readonly renderer: "DOM" | "WebGL";
  /** Its place in the count of `draws`. */
  readonly draw: number;
}

export interface Probe {
  /** In how many frames xterm.js has drawn. */
  draws: number;
  lastDraw: number;
  lastKey: number;
  /** The first frame that showed a letter. */
  readonly first: Promise<Drawn & { readonly text: string }>;
  /** The next frame that xterm.js draws while it holds `sight`. */
  next(sight: Sight): Promise<Drawn>;
  watchTyping(): void;
  /** For each key since the last call, the time until the frame in which the editor's lines had changed. */
  takeTyping(): number[];
}

declare global {
  interface Window {
    probe: Probe;
  }
}

const PATIENCE_MS = 20_000;

/** A message posted during a frame's callbacks arrives after that frame's style, layout and paint. */
function endOfFrame(): Promise<number> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve(performance.now());
    };
  });
}

const domText = (): string => document.querySelector(".xterm-rows")?.textContent?.replaceAll("\u00a0", " ") ?? "";

function holds(sight: Sight, renderer: Drawn["renderer"]): boolean {
  if ("text" in sight) return (renderer === "DOM" ? domText() : window.playground.screenText()).includes(sight.text);
  return window.playground.cellAt(sight.x, sight.y)?.background === sight.background;
}

function install(): void {
  const waiting = new Map<(renderer: Drawn["renderer"]) => boolean, (drawn: Drawn) => void>();
  const when = (test: (renderer: Drawn["renderer"]) => boolean): Promise<Drawn> =>
    new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`No frame showed the change:\n${window.playground?.screenText()}`));
      const timer = setTimeout(fail, PATIENCE_MS);
      waiting.set(test, (drawn) => {
        clearTimeout(timer);
        resolve(drawn);
      });
    });
  const [keys, typing]: number[][] = [[], []];
  let firstText = "";
  const probe: Probe = {
    draws: 0,
    lastDraw: 0,
    lastKey: 0,
    first: when(() => {
      firstText = domText();
      return /\w/.test(firstText);
    }).then((drawn) => ({ ...drawn, text: firstText })),
    next: (sight) => when((renderer) => holds(sight, renderer)),
    watchTyping(): void {
      addEventListener("keydown", ({ timeStamp }) => keys.push(timeStamp), true);
      const lines = document.querySelector(".view-lines") as Element;
      let shown = lines.textContent;
      new MutationObserver(async () => {
        if (lines.textContent === shown) return;
        shown = lines.textContent;
        const pressed = keys.splice(0);
        const time = await endOfFrame();
        typing.push(...pressed.map((key) => time - key));
      }).observe(lines, { childList: true, subtree: true });
    },
    takeTyping(): number[] {
      keys.length = 0;
      return typing.splice(0);
    },
  };
  window.probe = probe;

  let isDrawing = false;
  const drew = (renderer: Drawn["renderer"]): void => {
    if (isDrawing) return;
    isDrawing = true;
    const draw = ++probe.draws;
    const met = [...waiting].filter(([test]) => test(renderer) && waiting.delete(test));
    void endOfFrame().then((time) => {
      [isDrawing, probe.lastDraw] = [false, time];
      for (const [, resolve] of met) resolve({ time, renderer, draw });
    });
  };

  // The WebGL renderer draws with this call, and the DOM renderer by replacing the children of rows.
  const { drawElementsInstanced } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElementsInstanced = function (...values): void {
    drawElementsInstanced.apply(this, values);
    queueMicrotask(() => drew("WebGL"));
  };
  const { replaceChildren } = Element.prototype;
  Element.prototype.replaceChildren = function (...children): void {
    replaceChildren.apply(this, children);
    if (this.parentElement?.classList.contains("xterm-rows")) queueMicrotask(() => drew("DOM"));
  };
  addEventListener("keydown", ({ timeStamp }) => Object.assign(probe, { lastKey: timeStamp }), true);
}

if (window === top) install();
