import { terminal, terminalElement } from "./terminal.ts";

const TAP_PIXELS = 10;
const ROWS_PER_WHEEL_STEP = 2;
const [LEFT_BUTTON, WHEEL_UP, WHEEL_DOWN] = [0, 64, 65];

/** Turns taps into clicks and swipes into the wheel, which xterm.js does not do for an app that takes the mouse. */
export function enableTouch(): void {
  let gesture: { x: number; y: number; lastY: number; isTap: boolean } | undefined;
  const report = (button: number, final: "M" | "m", { x, y }: { x: number; y: number }): void => {
    const box = terminalElement.getBoundingClientRect();
    const column = Math.floor(((x - box.left) / box.width) * terminal.cols) + 1;
    const row = Math.floor(((y - box.top) / box.height) * terminal.rows) + 1;
    terminal.input(`\x1b[<${button};${column};${row}${final}`);
  };
  const listen = (type: "touchstart" | "touchmove" | "touchend", handle: (event: TouchEvent) => void): void => {
    const listener = (event: TouchEvent): void => {
      event.stopPropagation();
      handle(event);
    };
    terminalElement.addEventListener(type, listener, { capture: true, passive: type !== "touchend" });
  };
  listen("touchstart", ({ touches }) => {
    const { clientX: x, clientY: y } = touches[0];
    gesture = touches.length === 1 ? { x, y, lastY: y, isTap: true } : undefined;
  });
  listen("touchmove", ({ touches: [{ clientX, clientY }] }) => {
    if (!gesture) return;
    if (Math.hypot(clientX - gesture.x, clientY - gesture.y) > TAP_PIXELS) gesture.isTap = false;
    const step = (terminalElement.offsetHeight / terminal.rows) * ROWS_PER_WHEEL_STEP;
    while (step > 0 && Math.abs(clientY - gesture.lastY) >= step) {
      const isUp = clientY > gesture.lastY;
      report(isUp ? WHEEL_UP : WHEEL_DOWN, "M", gesture);
      gesture.lastY += isUp ? step : -step;
    }
  });
  listen("touchend", (event) => {
    if (!gesture?.isTap) return;
    // The mouse events that would follow would click again, and raise the on-screen keyboard.
    event.preventDefault();
    report(LEFT_BUTTON, "M", gesture);
    report(LEFT_BUTTON, "m", gesture);
  });
}
