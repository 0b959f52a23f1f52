import { afterEach, expect, test } from "vitest";
import { ManualClock } from "../../framework/host/clock.ts";
import { HeadlessDriver } from "../../framework/testing/index.ts";
import { TestSession } from "../../live/test-session.ts";
import { toRow } from "./describe.ts";
import { CAPACITY } from "./history.ts";
import { Timeline } from "./timeline.ts";

const nextTask = () => new Promise((resolve) => setTimeout(resolve, 2));
let end = () => {};
afterEach(() => end());

async function start(members: string, above = "") {
  const clock = new ManualClock();
  const code = `import { App, Input, Label, Static, reactive, sleep } from "cellwork";
import { State, useEffect, useReducer, useState } from "cellwork/state";
${above}
class View extends Static { render() { return this.app.show(); } }
export default class Demo extends App {
  *compose() { yield new View(); }
  ${members}
}`;
  const driver = new HeadlessDriver({ width: 40, height: 10 });
  const live = new TestSession({ "app.ts": code }, { host: { driver, clock, animations: false, maxFps: Infinity } });
  Object.assign(live, { driver });
  const timeline = new Timeline(live.session);
  end = () => {
    timeline.stop();
    live.session.stop();
    expect(live.errors).toEqual([]);
  };
  expect(await live.run()).toEqual({ kind: "started" });
  const goTo = async (step: number) => {
    timeline.travelTo(timeline.history.entries[step - 1]?.id ?? 0);
    await nextTask();
    return live.rows();
  };
  const tick = async (milliseconds: number) => {
    clock.advance(milliseconds);
    await nextTask();
    return live.rows();
  };
  const changes = () =>
    timeline.history.entries.map(toRow).map(({ label, name, change }) => `${label} ${name} ${change}`.trim());
  return { live, timeline, goTo, tick, changes };
}

const REDUCER = `function reducer(state, action) {
  return action.type === "add" ? { ...state, count: state.count + 1 } : state;
}`;
const COUNTER = `counter = useReducer(this, reducer, { count: 0 });
  show() { return "count " + this.counter.value.count; }
  onKey({ key }) { this.counter.dispatch({ type: key === "a" ? "add" : key }); }`;

test("travel shows earlier states, takes no input, and resumes from there", async () => {
  const { live, timeline, goTo, changes } = await start(COUNTER, REDUCER);
  await live.press("a", "a", "x", "a");
  expect(changes()).toEqual([
    "add counter count: 0 → 1",
    "add counter count: 1 → 2",
    "x counter",
    "add counter count: 2 → 3",
  ]);
  expect(await goTo(0)).toEqual(["count 0"]);
  expect(await goTo(4)).toEqual(["count 3"]);
  expect(await goTo(1)).toEqual(["count 1"]);
  await live.press("a");
  expect(live.rows()).toEqual(["count 1"]);
  timeline.resume();
  await live.press("a");
  expect(changes()).toEqual(["add counter count: 0 → 1", "add counter count: 1 → 2"]);
});

test("Replay recomputes the history with edited code, paused or not", async () => {
  const { live, timeline, goTo, changes } = await start(COUNTER, REDUCER);
  await live.press("a", "a", "a");
  await goTo(2);
  await live.edit("count + 1", "count + 10");
  expect([live.rows(), timeline.isOutdated]).toEqual([["count 2"], true]);
  expect(timeline.replay()).toMatchObject({ actions: 3, changed: 3 });
  expect(live.rows()).toEqual(["count 20"]);
  timeline.resumeAtLatest();
  await nextTask();
  await live.edit("{ count: 0 }", "{ count: 5 }");
  expect(changes().at(-1)).toBe("reload counter count: 30 → 5");
  timeline.replay();
  await nextTask();
  await live.press("a");
  expect(live.rows()).toEqual(["count 45"]);
  expect(changes()).toHaveLength(4);
});

test("a reducer that throws in a replay names the action and changes nothing; a failed edit and a restart", async () => {
  const { live, timeline, changes } = await start(COUNTER, REDUCER);
  await live.press("a", "x", "a");
  const before = changes();
  await live.edit(": state;", ': (() => { throw new Error("unknown"); })();');
  expect(timeline.replay()).toMatchObject({ failedAt: timeline.history.entries[1], error: { message: "unknown" } });
  const failed = await live.edit("onKey(", "onMount() { this.counter.dispatch({ type: 'add' }); nope; } onKey(");
  expect(failed).toMatchObject({ errors: [{ kind: "runtime" }] });
  expect([changes(), live.rows()]).toEqual([before, ["count 2"]]);
  expect(await live.edit("nope;", "")).toEqual({ kind: "reloaded" });
  expect(changes()).toEqual(before);
  await live.session.restart();
  expect(changes()).toEqual(["add counter count: 0 → 1"]);
});

test("timers and sleep wait during travel, and go on afterwards", async () => {
  const { timeline, goTo, tick, live } = await start(`ticks = reactive(this, 0);
    naps = useState(this, 0);
    show() { return this.ticks.value + " " + this.naps.value; }
    onMount() {
      this.setInterval(1, () => this.ticks.value++, { repeat: 4 });
      this.runWorker(async (signal) => { await sleep(5, signal); this.naps.set(1); });
    }`);
  await tick(3000);
  await goTo(1);
  expect(await tick(60_000)).toEqual(["1 0"]);
  timeline.resume();
  await nextTask();
  expect(live.rows()).toEqual(["2 1"]);
});

test("the app's own setInterval waits too, and a write from outside is made on resuming", async () => {
  const { timeline, goTo, live } = await start(`calls = 0;
    items = useState(this, []);
    show() { return "items " + this.items.value; }
    onKey({ key }) { this.items.set((items) => [...items, key]); }
    onMount() { setInterval(() => this.calls++, 0); }`);
  await live.press("a", "b");
  await goTo(1);
  const app = live.session.app as unknown as { calls: number; onKey(event: object): void };
  const { calls } = app;
  app.onKey({ key: "late" });
  await nextTask();
  expect([app.calls, live.rows()]).toEqual([calls, ["items a"]]);
  timeline.resume();
  await nextTask();
  expect(app.calls).toBeGreaterThan(calls);
  expect(live.rows()).toEqual(["items a,late"]);
});

test("effects draw during travel, but what they set does not happen twice", async () => {
  const { live, timeline, goTo, changes } = await start(`count = useState(this, 0);
    runs = useState(this, 0);
    effect = useEffect(this, this.count, async (old, next) => {
      this.queryOne(Label).update("label " + next);
      this.runs.set((runs) => runs + 1);
      await undefined;
      this.runs.set((runs) => runs + 1);
    });
    *compose() { yield new View(); yield new Label("label"); }
    show() { return this.count.value + " after " + this.runs.value; }
    onKey() { this.count.set((count) => count + 1); }`);
  await live.press("a", "a");
  expect(await goTo(3)).toEqual(["1 after 2", "label 1"]);
  timeline.resumeAtLatest();
  await nextTask();
  expect([live.rows(), changes().length]).toEqual([["2 after 4", "label 2"], 6]);
});

test("values changed in place, instances and top-level states travel, also over a reload", async () => {
  const { live, timeline, goTo, changes } = await start(
    `bag = reactive(this, new Bag());
    show() { return this.bag.value.text() + " " + last.value; }
    onKey({ key }) { this.bag.mutate((bag) => bag.items.push(key)); last.set(key); }`,
    `const last = new State("none");
class Bag { items = []; text() { return "(" + this.items + ")"; } }`,
  );
  await live.press("a", "b");
  expect(changes()).toEqual([
    'mutate bag + items[0]: "a"',
    'set last "none" → "a"',
    'mutate bag + items[1]: "b"',
    'set last "a" → "b"',
  ]);
  expect(await goTo(0)).toEqual(["() none"]);
  await goTo(2);
  timeline.resume();
  await live.press("c");
  await live.edit('"("', '"new ("');
  expect(changes()).toHaveLength(4);
  expect(await goTo(2)).toEqual(["new (a) a"]);
  expect(await goTo(4)).toEqual(["new (a,c) c"]);
});

test("built-in widgets travel with the state that they feed, and get their cursor back", async () => {
  const { live, timeline, goTo, changes } = await start(`text = useState(this, "");
    *compose() { yield new View(); yield new Input({ compact: true }); }
    show() { return "got " + this.text.value; }
    onInputChanged({ value }) { this.text.set(value); }`);
  await live.press("a", "b");
  const step = changes().indexOf('set text "" → "a"') + 1;
  expect(await goTo(step)).toEqual(["got a", "a"]);
  timeline.resumeAtLatest();
  await nextTask();
  await live.press("c");
  expect(live.rows()).toEqual(["got abc", "abc"]);
});

test("a busy state is cut first, so the actions can still be replayed", async () => {
  const { live, timeline, tick, changes } = await start(
    `${COUNTER} time = reactive(this, 0); onMount() { this.setInterval(0.001, () => this.time.value++); }`,
    REDUCER,
  );
  await live.press("a", "a");
  await tick(5000);
  const { entries, dropped } = timeline.history;
  expect([entries.length <= CAPACITY, entries.length + dropped]).toEqual([true, 5002]);
  expect(changes().slice(0, 2)).toEqual(["add counter count: 0 → 1", "add counter count: 1 → 2"]);
});
