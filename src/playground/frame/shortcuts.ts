import { run } from "../run/runner.ts";
import { LEAVE_KEY } from "../terminal/keys.ts";
import { terminalElement } from "../terminal/terminal.ts";

const STOPS = ".top-bar, [data-pane], .tabbed > .tabs";
/** Where the focus lands in a pane: the text being worked on, or else its first control. */
const TARGETS = [
  ".xterm-helper-textarea, .monaco-editor .native-edit-context, .monaco-editor textarea.inputarea",
  "[aria-selected=true][tabindex='0']",
  "button:enabled, a[href], input",
];

function focusNextPane(step: 1 | -1): void {
  const stops = [...document.querySelectorAll(STOPS)].filter((stop) => !stop.closest("[inert]"));
  const current = stops.findIndex((stop) => stop.contains(document.activeElement));
  for (let distance = 1; distance <= stops.length; distance++) {
    const stop = stops.at((current + step * distance) % stops.length);
    const targets = TARGETS.map((selector) => stop?.querySelector<HTMLElement>(selector));
    // With the terminal as the only pane, its bar is the way out.
    const target = targets.find((each) => each && each !== document.activeElement);
    if (!target) continue;
    target.focus();
    return;
  }
}

/** F6 moves between the panes. Outside the terminal, Ctrl+Enter and Ctrl+S run the code. */
export function bindShortcuts(): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, shiftKey, altKey, target } = event;
    if (target instanceof Element && target.closest("[role=dialog]")) return;
    const isRun = (ctrlKey || metaKey) && !shiftKey && !altKey && (key === "Enter" || key === "s");
    if (key === LEAVE_KEY) focusNextPane(shiftKey ? -1 : 1);
    else if (isRun && !terminalElement.contains(target as Node)) void run();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener("keydown", onKeyDown, true);
}
