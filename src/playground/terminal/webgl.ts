import { WebglAddon } from "@xterm/addon-webgl";
import type { Terminal } from "@xterm/xterm";

interface RendererInternals {
  readonly dimensions: { readonly device: { readonly canvas: { readonly width: number } } };
  _setCanvasDevicePixelDimensions?(width: number, height: number): void;
}

/**
 * The addon corrects its canvas by a pixel or so to what the browser reports. Under device emulation that report is
 * of the real screen, and following it shows a magnified corner of the terminal.
 */
function ignoreEmulatedPixels(addon: WebglAddon): void {
  const renderer: RendererInternals | undefined = Reflect.get(addon, "_renderer");
  const correct = renderer?._setCanvasDevicePixelDimensions?.bind(renderer);
  if (!renderer || !correct) return;
  renderer._setCanvasDevicePixelDimensions = (width, height): void => {
    if (Math.abs(width - renderer.dimensions.device.canvas.width) <= 2 * devicePixelRatio) correct(width, height);
  };
}

/** Throws where there is no WebGL. When the context is lost later, the DOM renderer takes over. */
export function attachWebgl(terminal: Terminal, onLost: () => void): void {
  const addon = new WebglAddon();
  addon.onContextLoss(() => {
    addon.dispose();
    onLost();
  });
  terminal.loadAddon(addon);
  ignoreEmulatedPixels(addon);
}
