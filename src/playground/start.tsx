import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { features } from "./frame/features.ts";
import { Frame } from "./frame/frame.tsx";
import { bindShortcuts } from "./frame/shortcuts.ts";
import { useLayout } from "./layout/store.ts";
import type { PlaygroundApi } from "./page-api.ts";
import { useProject } from "./project/store.ts";
import { startRunner } from "./run/runner.ts";
import { prepareSandbox } from "./run/sandbox.ts";
import { firstFrame, useRun } from "./run/store.ts";
import { cellAt, screenText } from "./terminal/screen.ts";
import { terminal } from "./terminal/terminal.ts";
import { terminalSized } from "./terminal/terminal-view.tsx";
import { wireTerminal } from "./terminal/wiring.ts";

/** However slow the first frame is, the editor does not wait longer for it. */
const FIRST_FRAME_WAIT_MS = 5000;

const api: PlaygroundApi = {
  screenText,
  cellAt,
  screenSize: () => ({ columns: terminal.cols, rows: terminal.rows }),
  getFiles: () => ({ ...useProject.getState().files }),
  setFile: (path, text) => useProject.getState().setFile(path, text),
};

function projectOpened(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (useProject.getState().session === 0) return;
      stop();
      resolve();
    };
    const stop = useProject.subscribe(check);
    check();
  });
}

/** Starts the features, draws the page and runs the project. Resolves once a project is open. */
export async function start(): Promise<PlaygroundApi> {
  // One feature's fault must not keep the others from starting.
  const started = features.map((feature) => (async () => feature.start?.())().catch(reportError));
  for (const { afterFirstFrame } of features) if (afterFirstFrame) void firstFrame.then(afterFirstFrame);
  setTimeout(() => useRun.setState({ isPastFirstFrame: true }), FIRST_FRAME_WAIT_MS);
  useLayout.subscribe(({ theme }) => document.documentElement.setAttribute("data-theme", theme));
  wireTerminal();
  bindShortcuts();
  // The app cannot start before the terminal has its size, but the worker can compile it while the page is drawn.
  const { session, files, source } = useProject.getState();
  if (session > 0 && source.kind === "example") prepareSandbox().send({ type: "prepare", files: { ...files } });
  flushSync(() => createRoot(document.getElementById("root") as HTMLElement).render(<Frame />));
  await Promise.all([terminalSized, ...started]);
  startRunner();
  await projectOpened();
  return api;
}
