// Joins the terminal to the app's sandbox.
import { ENTER_APP_MODE } from "../../framework/host/driver.ts";
import { useProject } from "../project/store.ts";
import { onAppEvent, sendToApp } from "../run/connection.ts";
import { offerFile, offerLink } from "../run/offers.ts";
import { useRun } from "../run/store.ts";
import { copyText } from "../ui/clipboard.ts";
import { toast } from "../ui/toast.tsx";
import { afterNextPaint, afterRest, sinceTerminalUse, watchActivity } from "./pacing.ts";
import { cellAt } from "./screen.ts";
import { terminal, terminalElement, writeAtOnce } from "./terminal.ts";
import { enableTouch } from "./touch.ts";

/** Cancels a cut-off command and clears the screen. */
const FRESH_SCREEN = `\x18${ENTER_APP_MODE}\x1b[0m\x1b[2J`;
/** How long after a key or click in the terminal the app may write to the clipboard. */
const COPY_WINDOW_MS = 3000;
const SMALL_OUTPUT = 2048;

/** Counts sandboxes, so that one never gets the acknowledgements of another. */
let generation = 0;

/** The pixels left over around the cells take the app's colour. */
function matchEdge(): void {
  const color = cellAt(0, terminal.rows >> 1)?.background;
  terminalElement.closest<HTMLElement>(".terminal-body")?.style.setProperty("background", color ?? null);
}

function show(data: string, isBehind: boolean): void {
  const from = generation;
  const acknowledge = (): void => {
    if (from === generation) sendToApp({ type: "painted" });
  };
  writeAtOnce(data, () => {
    matchEdge();
    if (isBehind && data.length > SMALL_OUTPUT) afterRest(acknowledge);
    else acknowledge();
  });
}

function copyForApp(request: string): boolean {
  if (sinceTerminalUse() > COPY_WINDOW_MS) return true;
  try {
    const bytes = Uint8Array.from(atob(request.slice(request.indexOf(";") + 1)), (byte) => byte.charCodeAt(0));
    void copyText(new TextDecoder().decode(bytes));
  } catch {
    // Not base64: a request to read the clipboard, which no app may do.
  }
  return true;
}

function openForApp(address: string): void {
  if (!offerLink(address))
    toast("The app tried to open a link that is not a plain http or https address.", { tone: "warning" });
}

export function wireTerminal(): void {
  const sendSize = (): void => sendToApp({ type: "resize", columns: terminal.cols, rows: terminal.rows });
  let hasOutput = false;
  terminal.write(FRESH_SCREEN);
  terminal.onData((data) => sendToApp({ type: "input", data }));
  terminal.onResize(sendSize);
  terminal.parser.registerOscHandler(52, copyForApp);
  terminal.options.linkHandler = { activate: (_event, address) => openForApp(address) };
  watchActivity();
  enableTouch();
  useProject.subscribe((now, before) => now.session !== before.session && terminal.write(FRESH_SCREEN));
  onAppEvent((event) => {
    if (event.type === "output") {
      show(event.data, event.isBehind ?? false);
      if (!hasOutput)
        terminal.write("\x1b[?25l", () => afterNextPaint(() => useRun.setState({ isPastFirstFrame: true })));
      hasOutput = true;
    } else if (event.type === "pointer") terminalElement.style.setProperty("--pointer", event.shape);
    else if (event.type === "open-url") openForApp(event.url);
    else if (event.type === "save-file") offerFile(event.name, event.text);
    else if (event.type === "connected") {
      generation++;
      terminal.write(FRESH_SCREEN);
      sendSize();
    }
  });
}
