import { Worker as NodeWorker } from "node:worker_threads";
import {
  App,
  getCurrentWorker,
  Label,
  type SpawnThread,
  sleep,
  Widget,
  type Worker,
  WorkerCancelled,
  WorkerFailed,
  work,
} from "cellwork";
import { ManualClock, runTest, runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";

class SearchApp extends App {
  states: string[] = [];
  found: string[] = [];
  search = work(
    this,
    async (signal, text: string) => {
      await sleep(1, signal);
      this.found.push(text);
      return text.length;
    },
    { exclusive: true },
  );
  onWorkerStateChanged({ worker, state }: Worker.StateChanged) {
    this.states.push(`${worker.name} ${state}`);
  }
}

const start = () => runTest(SearchApp, { clock: new ManualClock() });

describe("async workers", () => {
  test("go through their states on the app's clock, and give their result", async () => {
    const pilot = await start();
    const worker = pilot.app.search("abc");
    await pilot.pause(0.9);
    expect([worker.state, worker.result, pilot.app.workers.all]).toEqual(["running", undefined, [worker]]);
    await pilot.pause(0.1);
    expect(await worker.wait()).toBe(3);
    expect(pilot.app.states).toEqual(["search pending", "search running", "search success"]);
    expect(pilot.app.workers.length).toBe(0);
  });

  test("exclusive cancels only the same node's group", async () => {
    const pilot = await start();
    const other = pilot.app.runWorker((signal) => sleep(1, signal), { group: "other" });
    const onScreen = pilot.app.screen.runWorker((signal) => sleep(1, signal));
    const first = pilot.app.search("a");
    await pilot.pause(0.5);
    const neverRan = pilot.app.search("ab");
    pilot.app.search("abc");
    await pilot.pause(2);
    expect(pilot.app.found).toEqual(["abc"]);
    expect([first, neverRan, other, onScreen].map(({ state }) => state)).toEqual([
      "cancelled",
      "cancelled",
      "success",
      "success",
    ]);
    await expect(first.wait()).rejects.toBeInstanceOf(WorkerCancelled);
  });

  test("errors surface, unless exitOnError is false", async () => {
    const pilot = await start();
    const fail = async () => {
      throw new Error("no luck");
    };
    const quiet = pilot.app.runWorker(fail, { exitOnError: false });
    await pilot.pause();
    expect([quiet.state, String(quiet.error)]).toEqual(["error", "Error: no luck"]);
    await expect(quiet.wait()).rejects.toBeInstanceOf(WorkerFailed);
    pilot.app.runWorker(fail());
    await expect(pilot.pause()).rejects.toThrow("no luck");
    expect(() => pilot.app.runWorker(42 as never)).toThrow("needs a function");
  });

  test("one made in a constructor starts on mount, and is cancelled on removal without a fault", async () => {
    class Poller extends Widget {
      worker = this.runWorker((signal) => sleep(10, signal));
      async onMount() {
        await this.worker.wait();
      }
    }
    const poller = new Poller();
    const pilot = await runWidgets(poller, { clock: new ManualClock() });
    expect(poller.worker.isRunning).toBe(true);
    await poller.remove();
    await pilot.pause();
    expect([poller.worker.state, poller.worker.signal.aborted]).toEqual(["cancelled", true]);
    expect(poller.runWorker(() => 1).state).toBe("cancelled");
  });

  test("progress and the list of workers are reactive", async () => {
    class Status extends Label {
      override render() {
        return this.workers.all.map((worker) => `${worker.name} ${worker.progress}%`).join() || "idle";
      }
    }
    const pilot = await runWidgets(new Status(), { clock: new ManualClock() });
    const worker = pilot.app.runWorker(
      async (signal) => {
        getCurrentWorker(signal).update({ totalSteps: 4 });
        for (let step = 0; step < 4; step++) {
          await sleep(1, signal);
          getCurrentWorker(signal).advance();
        }
      },
      { name: "copy", start: false },
    );
    await pilot.pause(5);
    expect(worker.state).toBe("pending");
    worker.start();
    await pilot.pause(3);
    expect(pilot.rows()[0]).toBe("copy 75%");
    await pilot.pause(1);
    expect(pilot.rows()[0]).toBe("idle");
  });

  test("a sleep without a signal does not outlive its app", async () => {
    const clock = new ManualClock();
    const pilot = await runTest(SearchApp, { clock });
    pilot.app.callLater(async () => {
      while (true) {
        await sleep(1);
        pilot.app.found.push("tick");
      }
    });
    await pilot.pause(2);
    await pilot.exit();
    await pilot.pause(2);
    expect(pilot.app.found).toEqual(["tick", "tick"]);
  });
});

describe("thread workers", () => {
  let threads = 0;
  const spawnThread: SpawnThread = (source, onMessage, onError) => {
    const prelude = `const port = require("node:worker_threads").parentPort;
      globalThis.post = (message) => port.postMessage(message);
      globalThis.receive = (callback) => port.on("message", callback);`;
    const thread = new NodeWorker(`${prelude} (0, eval)(${JSON.stringify(source)});`, { eval: true });
    threads++;
    thread
      .on("message", onMessage)
      .on("error", onError)
      .on("exit", () => threads--);
    return { post: (message) => thread.postMessage(message), terminate: () => void thread.terminate() };
  };

  test("take arguments, and report progress, messages and a result", async () => {
    const { app } = await runTest(App, { spawnThread });
    const messages: unknown[] = [];
    let reports = 0;
    const sum = work(
      app,
      (thread, last: number) => {
        const add = (a: number, b: number) => a + b;
        let total = 0;
        thread.update({ totalSteps: last });
        for (let n = 1; n <= last; n++) {
          total = add(total, n);
          thread.advance();
        }
        thread.post({ total });
        return total;
      },
      { thread: true, onMessage: (message) => messages.push(message), onProgress: () => reports++ },
    );
    const worker = sum(100_000);
    expect(await worker.wait()).toBe(5_000_050_000);
    expect([messages, worker.progress]).toEqual([[{ total: 5_000_050_000 }], 100]);
    expect(reports).toBeGreaterThan(99);
    expect(reports).toBeLessThan(2000);
  });

  test("a busy loop leaves the app responsive, and cancelling ends it", async () => {
    const label = new Label("before");
    const pilot = await runWidgets(label, { spawnThread });
    const worker = pilot.app.runWorker(
      (thread) => {
        thread.advance();
        while (true);
      },
      { thread: true },
    );
    await pilot.waitFor(() => worker.completedSteps === 1, 20);
    label.update("during");
    await pilot.pause();
    expect(pilot.rows()[0]).toBe("during");
    worker.cancel();
    await pilot.waitFor(() => threads === 0, 20);
  });

  test("say what is wrong with a function that is not self-contained", async () => {
    const limit = Math.random();
    class Counter extends App {
      count = 1;
      read = () => this.count;
      async double(_thread: unknown, value: number) {
        return value * 2;
      }
    }
    const { app } = await runTest(Counter, { spawnThread });
    const run = (task: (...args: never[]) => unknown, ...args: unknown[]) =>
      app.runWorker(task as () => unknown, { thread: true, exitOnError: false, args: args as [] }).wait();
    await Promise.all([
      expect(run(() => limit)).rejects.toThrow("uses limit from outside its function"),
      expect(run(app.read)).rejects.toThrow("uses this.count from outside"),
      expect(run(app.double.bind(app))).rejects.toThrow("bound or built-in"),
      expect(run(() => 1, app.read)).rejects.toThrow("Only plain data"),
      expect(run(() => () => 1)).rejects.toThrow("Only plain data"),
      expect(run(app.double, 21)).resolves.toBe(42),
    ]);
  });

  test("say so when the host has no threads", async () => {
    const pilot = await runTest(App, { spawnThread: undefined });
    pilot.app.runWorker(() => 1, { thread: true });
    await expect(pilot.pause()).rejects.toThrow("the app's host has none");
  });
});
