// Corrections to how xterm.js measures. They reach into it, and do nothing if its insides have changed.
import type { Terminal } from "@xterm/xterm";

/**
 * Neighbouring cells share a span only if their widths are equal, so a width is cut to steps that survive xterm.js's
 * 32-bit cache. It goes up to the next step, which keeps spans just short of their pixels: browsers round those up.
 */
const toStep = (width: number): number => (Math.floor(width * 256) + 1) / 256;

/**
 * The DOM renderer spaces each glyph by its width, which it reads from `offsetWidth`. That is rounded, so long rows
 * drift by a pixel or two, and each new glyph forces a layout. A canvas gives the exact width with no layout.
 */
export function measureGlyphsExactly(terminalElement: HTMLElement): void {
  const box = terminalElement.querySelector<HTMLElement>(".xterm-width-cache-measure-container");
  const canvas = document.createElement("canvas").getContext("2d");
  if (!box || !canvas) return;
  canvas.fontKerning = "none";
  let lastFont = "";
  for (const sample of box.querySelectorAll("span")) {
    const get = (): number => {
      const font = `${sample.style.fontStyle} ${sample.style.fontWeight} ${box.style.fontSize} ${box.style.fontFamily}`;
      if (font !== lastFont) canvas.font = lastFont = font;
      return toStep(canvas.measureText(sample.textContent).width);
    };
    Object.defineProperty(sample, "offsetWidth", { get, configurable: true });
  }
}

interface CharSizeInternals {
  readonly _measureStrategy?: { measure(): { width: number; height: number } };
  measure(): void;
}

/** No font size gives a width of exactly whole device pixels, which cells need in order to join in both renderers. */
export function snapCellsToPixels(terminal: Terminal): void {
  const service: CharSizeInternals | undefined = Reflect.get(terminal, "_core")?._charSizeService;
  const strategy = service?._measureStrategy;
  if (!service || !strategy) return;
  const measure = strategy.measure.bind(strategy);
  strategy.measure = (): ReturnType<typeof measure> => {
    const { width, height } = measure();
    // The WebGL renderer rounds down.
    return { width: (Math.round(width * devicePixelRatio) + 1e-9) / devicePixelRatio, height };
  };
  service.measure();
}
