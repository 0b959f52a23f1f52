// The page's entry. It is small, so that the sandbox starts while React and xterm.js are still on their way.
import "./ui/tokens.css";
import "./ui/ui.css";
import "./frame/frame.css";
import "./run/run.css";
import { readPreferences } from "./layout/preferences.ts";
import type { PlaygroundApi } from "./page-api.ts";
import { prepareSandbox } from "./run/sandbox.ts";

const LAUNCH_WAIT_MS = 200;

// Once React and xterm.js begin, the page is too busy to hand the sandbox its runtime, and the two would take turns.
const launched = Promise.race([prepareSandbox().launched, new Promise((done) => setTimeout(done, LAUNCH_WAIT_MS))]);

const { themeChoice } = readPreferences();
const isLight =
  themeChoice === "system" ? matchMedia("(prefers-color-scheme: light)").matches : themeChoice === "light";
document.documentElement.dataset.theme = isLight ? "light" : "dark";

// Scripts may call the API at once. Until a project is open the screen is empty, and edits wait.
const earlyEdits: Parameters<PlaygroundApi["setFile"]>[] = [];
window.playground = {
  screenText: () => "",
  screenSize: () => ({ columns: 0, rows: 0 }),
  cellAt: () => undefined,
  getFiles: () => Object.fromEntries(earlyEdits),
  setFile: (path, text) => void earlyEdits.push([path, text]),
};

launched
  .then(() => import("./start.tsx"))
  .then(
    async ({ start }) => {
      Object.assign(window.playground, await start());
      for (const edit of earlyEdits) {
        try {
          window.playground.setFile(...edit);
        } catch (error) {
          // Its caller has gone on, and the edits after it must not be lost.
          reportError(error);
        }
      }
    },
    (error: unknown) => {
      document
        .getElementById("root")
        ?.append("The playground could not load. Check the connection, then reload the page.");
      throw error;
    },
  );
