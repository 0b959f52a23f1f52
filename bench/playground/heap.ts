import { setTimeout as sleep } from "node:timers/promises";
import type { CDPSession } from "@playwright/test";
import { edit, showInEditor } from "./changes.ts";
import { greeting, openWithEditor, type Stage } from "./stage.ts";

/** Bytes of JavaScript heap in use. */
export type Heaps = Record<"page" | "worker", number>;

export const RELOADS = [50, 500] as const;

/** The heap of one target after forced collections. Playwright has no session for a worker, so this goes by hand. */
async function heapOf(browser: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await browser.send("Target.attachToTarget", { targetId });
  const call = (id: number, method: string): Promise<{ usedSize: number }> =>
    new Promise((resolve, reject) => {
      const listener = (event: { sessionId: string; message: string }): void => {
        const reply = JSON.parse(event.message);
        if (event.sessionId !== sessionId || reply.id !== id) return;
        browser.off("Target.receivedMessageFromTarget", listener);
        if (reply.error) reject(new Error(reply.error.message));
        else resolve(reply.result);
      };
      browser.on("Target.receivedMessageFromTarget", listener);
      browser.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) }).catch(reject);
    });
  await call(1, "HeapProfiler.collectGarbage");
  await call(2, "HeapProfiler.collectGarbage");
  const { usedSize } = await call(3, "Runtime.getHeapUsage");
  await browser.send("Target.detachFromTarget", { sessionId });
  return usedSize;
}

/** The heaps after each count of `RELOADS`. Every reload has new code, and keeps the state. */
export async function measureHeaps(stage: Stage): Promise<Heaps[]> {
  const page = await openWithEditor(stage);
  await page.locator(".xterm-helper-textarea").press("c");
  await showInEditor(page, "widgets.ts");
  const source = await page.evaluate(() => window.playground.getFiles()["widgets.ts"]);
  const session = await stage.browser.newBrowserCDPSession();
  const { targetInfos } = await session.send("Target.getTargets");
  const [tab, worker] = [stage.playground.url, "blob:null/"].map((start) => {
    const found = targetInfos.filter(({ url }) => url.startsWith(start) && !url.includes("/assets/"));
    if (found.length !== 1) throw new Error(`Expected one target at ${start}, but found ${found.length}.`);
    return found[0].targetId;
  });
  const heaps: Heaps[] = [];
  for (let reload = 1; heaps.length < RELOADS.length; reload++) {
    await edit(page, "widgets.ts", source.replace("Hello", `Hi${reload}`), { text: greeting(1, `Hi${reload}`) });
    if (reload !== RELOADS[heaps.length]) continue;
    await sleep(2000);
    heaps.push({ page: await heapOf(session, tab), worker: await heapOf(session, worker) });
  }
  await session.detach();
  await page.context().close();
  return heaps;
}
