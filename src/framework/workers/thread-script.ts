import type { WorkerSteps } from "./worker.ts";

/** What a thread sends to the app. */
export type ThreadReport =
  | { readonly kind: "steps"; readonly steps: WorkerSteps }
  | { readonly kind: "message" | "result"; readonly value: unknown }
  | { readonly kind: "error"; readonly name: string; readonly message: string };

/** The name of the error that a thread reports when its function touches `this`. */
export const USED_THIS = "UsedThis";

// Text rather than a function, so that no compiler or minifier adds helpers that the thread lacks.
// Progress is thinned out: a tight loop could otherwise post faster than the app can read.
const RUNNER = `
receive(async (args) => {
  const steps = { completedSteps: 0, totalSteps: undefined };
  let sentAt = 0, sentPercent, sentTotal;
  const sendSteps = (always) => {
    const now = Date.now(), percent = Math.floor((steps.completedSteps / steps.totalSteps) * 100) || 0;
    if (!always && now - sentAt < 30 && percent === sentPercent && steps.totalSteps === sentTotal) return;
    sentAt = now, sentPercent = percent, sentTotal = steps.totalSteps;
    post({ kind: "steps", steps });
  };
  const thread = {
    update(next) {
      steps.completedSteps = next.completedSteps ?? steps.completedSteps;
      steps.totalSteps = next.totalSteps ?? steps.totalSteps;
      sendSteps(false);
    },
    advance(count = 1) { steps.completedSteps += count; sendSteps(false); },
    post(value) { post({ kind: "message", value }); },
  };
  const refuse = (_target, key) => { throw Object.assign(new Error("this." + String(key)), { name: "${USED_THIS}" }); };
  const noThis = new Proxy({}, { get: refuse, set: refuse });
  try {
    const value = await create.call(noThis).call(noThis, thread, ...args);
    sendSteps(true);
    post({ kind: "result", value });
  } catch (error) {
    post({ kind: "error", name: String(error?.name ?? "Error"), message: String(error?.message ?? error) });
  }
});`;

const METHOD = /^(?!(?:async\s+)?function\b|async\s*\()(async\s+)?#?[\w$]+\s*(?=\()/;

/** The script of a thread that runs the function with this source. */
export function threadScript(source: string): string {
  // `__name` is what esbuild wraps inner functions in to keep their names.
  return `"use strict";
function create(post, receive, create, __name = (value) => value) {
  return (${source.replace(METHOD, "$1function ")}\n);
}${RUNNER}`;
}
