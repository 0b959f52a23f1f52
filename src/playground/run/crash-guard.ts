// While code runs in a visible tab, a mark in storage says so. A mark whose tab no longer answers means that the tab
// died, perhaps of that code.
import type { Files } from "../../sandbox/protocol.ts";
import { local } from "../project/local.ts";

const PREFIX = "cellwork.running.v1.";
const ANSWER_MS = 600;
const KEEP_MS = 7 * 24 * 3600 * 1000;
const ownKey = PREFIX + Math.random().toString(36).slice(2);
const tabs = openLineToTabs();
let ownMark: readonly string[] | undefined;
let deadKeys: string[] = [];

/** Some browsers refuse it where storage is blocked, and then there are no marks either. */
function openLineToTabs(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel("cellwork.running.v1");
  } catch {
    return undefined;
  }
}

function hash(files: Files): string {
  let value = 0;
  for (const path of Object.keys(files).sort()) {
    const text = `${path}\0${files[path]}\0`;
    for (let index = 0; index < text.length; index++) value = (Math.imul(value, 31) + text.charCodeAt(index)) | 0;
  }
  return `files:${value}`;
}

/** What to know code by later: its text, and its project, which may have been saved with a newer edit. */
export function namesOfCode(files: Files, projectId: string | undefined): string[] {
  return projectId === undefined ? [hash(files)] : [hash(files), `project:${projectId}`];
}

function storeMark(isWanted: boolean): void {
  if (isWanted && ownMark) local.setItem(ownKey, JSON.stringify({ names: ownMark, time: Date.now() }));
  else local.removeItem(ownKey);
}

/** Notes the code that is about to run or, with undefined, that nothing runs. */
export function markRunning(names: readonly string[] | undefined): void {
  ownMark = names;
  if (names) for (const key of deadKeys.splice(0)) local.removeItem(key);
  // Browsers discard hidden tabs without notice, which is no fault of the code.
  storeMark(!document.hidden);
}

function marksOf(names: readonly string[]): string[] {
  return local.keys().filter((key) => {
    if (!key.startsWith(PREFIX) || key === ownKey) return false;
    try {
      const mark = JSON.parse(local.getItem(key) ?? "");
      if (Date.now() - mark.time < KEEP_MS) return names.some((name) => mark.names.includes(name));
    } catch {
      // A damaged mark goes the way of an old one.
    }
    local.removeItem(key);
    return false;
  });
}

/** Whether a tab died while it ran this code. `onMistake` is called if that tab turns out to be only slow. */
export function diedRunning(names: readonly string[], onMistake: () => void): Promise<boolean> {
  if (!tabs) return Promise.resolve(false);
  const silent = new Set(marksOf(names));
  deadKeys = [];
  tabs.onmessage = null;
  if (silent.size === 0) return Promise.resolve(false);
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      deadKeys = [...silent].filter((key) => local.getItem(key) !== null);
      resolve(deadKeys.length > 0);
    }, ANSWER_MS);
    tabs.onmessage = ({ data }): void => {
      if (!silent.delete(data?.alive) || silent.size > 0) return;
      clearTimeout(timer);
      resolve(false);
      if (deadKeys.splice(0).length > 0) onMistake();
    };
    tabs.postMessage({ ask: true });
  });
}

tabs?.addEventListener("message", ({ data }) => data?.ask && tabs.postMessage({ alive: ownKey }));
document.addEventListener("visibilitychange", () => storeMark(!document.hidden));
window.addEventListener("pageshow", () => storeMark(!document.hidden));
window.addEventListener("pagehide", () => storeMark(false));
