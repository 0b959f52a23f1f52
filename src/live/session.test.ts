import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test, vi } from "vitest";
import { TestSession } from "./test-session.ts";

let live: TestSession;
afterEach(() => {
  live.session.stop();
  vi.useRealTimers();
  expect(live.errors).toEqual([]);
});

const IMPORTS = `import { App, Button, Label, ModalScreen, Screen, Static, Vertical, VerticalScroll, reactive } from "cellwork";
import { State, createStore, useEffect, useReducer, useState } from "cellwork/state";
`;
const COUNTER = `class Counter extends Static {
  static canFocus = true;
  count = useState(this, 0);
  keyA() { this.count.set((n) => n + 1); }
  render() { return this.content + " " + this.count.value + (this.hasFocus ? " <" : ""); }
}`;

async function start(code, files = {}) {
  live = new TestSession({ "app.ts": IMPORTS + code, ...files });
  expect(await live.run()).toEqual({ kind: "started" });
}
const startApp = (body, top = COUNTER, files = {}) =>
  start(`${top}\nexport default class Demo extends App {\n${body}\n}`, files);
const edit = async (before, after) => expect(await live.edit(before, after)).toEqual({ kind: "reloaded" });

describe("edits", () => {
  test("TCSS restyles the same app, and a fault keeps the last good rules", async () => {
    await startApp('static cssPath = "a.tcss"; *compose() { yield new Label("Hi"); }', "", {
      "a.tcss": "Label { margin-left: 1; }",
      "notes.md": "a",
    });
    const { app } = live.session;
    expect(await live.edit("1", "3", "a.tcss")).toEqual({ kind: "restyled" });
    expect((await live.edit("3", "3px", "a.tcss")).kind).toBe("failed");
    expect((await live.run()).kind).toBe("failed");
    expect(live.rows()).toEqual(["   Hi"]);
    expect(await live.edit("3px", "2", "a.tcss")).toEqual({ kind: "restyled" });
    expect(await live.edit("a", "b", "notes.md")).toEqual({ kind: "unchanged" });
    expect([live.rows(), live.session.app]).toEqual([["  Hi"], app]);
  });

  test("a data file that the app read reloads it", async () => {
    await startApp('*compose() { yield new Label(this.files.readText("a.txt")); }', "", { "a.txt": "one" });
    await live.edit("one", "two", "a.txt");
    expect(live.rows()).toEqual(["two"]);
  });

  test.each([
    ["a syntax error", "*compose(((("],
    ["a TCSS error", 'static css = "A { colr: red; }"; *compose'],
    ["an error in onMount", 'onMount() { this.list.value.push(9); throw new Error("x"); } *compose'],
    ["an async error in onMount", 'async onMount() { await this.mount(new Label()); throw new Error("x"); } *compose'],
  ])("%s leaves the last good app untouched", async (_name, broken) => {
    await startApp(`list = useState(this, []); keyB() { this.list.set([1]); } *compose() { yield new Counter("n"); }`);
    await live.press("a", "b");
    const written = live.writes.length;
    expect((await live.edit("*compose", broken)).kind).toBe("failed");
    expect(live.writes.length).toBe(written);
    await live.press("a");
    expect([live.rows(), live.session.app.list.value]).toEqual([["n 2 <"], [1]]);
    expect(await live.edit(broken, "*compose")).toEqual({ kind: "unchanged" });
  });

  test("only the last of several quick ones runs, and restart drops the state", async () => {
    await startApp('*compose() { yield new Counter("n"); }');
    await live.press("a");
    const results = await Promise.all([live.edit('"n"', '"m"'), live.edit('"m"', '"k"')]);
    expect([results, live.rows()]).toEqual([[{ kind: "superseded" }, { kind: "reloaded" }], ["k 1 <"]]);
    await live.session.restart();
    expect(live.rows()).toEqual(["k 0 <"]);
  });

  test("an app that exits says so, and a reload does not", async () => {
    await startApp('keyQ() { this.exit("bye"); }');
    await live.touch();
    await live.press("q");
    expect(live.exits).toEqual(["bye"]);
    expect(await live.run()).toEqual({ kind: "started" });
  });
});

describe("a reload keeps", () => {
  test("hook, reactive, store and module state, in one write, unless the first value was edited", async () => {
    await startApp(
      `a = useReducer(this, (n, by) => n + by, 0); b = reactive(this, [10]); c = Store.provide(this);
       keyA() { this.a.dispatch(1); this.b.mutate((list) => list.push(1)); this.c.dispatch(); shared.set("used"); }
       *compose() { yield new View(); }`,
      `const Store = createStore((n) => n + 1, 100); const shared = new State("new");
       class View extends Static {
         c = Store.use(this);
         render() { return [this.app.a.value, this.app.b.value, this.c.value, shared.value].join(" "); }
       }`,
    );
    await live.press("a");
    live.writes.length = 0;
    await edit("n + by", "n + by * 10");
    expect([live.rows(), live.writes.length]).toEqual([["1 10,1 101 used"], 1]);
    await live.press("a");
    await edit("[10]", "[20]");
    expect(live.rows()).toEqual(["11 20 102 used"]);
  });

  test("state that starts from chance", async () => {
    const top = "function roll() {\n  return Math.random();\n}";
    await startApp("  game = useState(this, { seed: roll(), n: 0 });\n  keyA() { this.game.set({ n: 5 }); }", top);
    await live.press("a");
    await live.touch();
    expect(live.session.app.game.value.n).toBe(5);
    await edit("n: 0", "n: 1");
    expect(live.session.app.game.value.n).toBe(1);
  });

  test("state and focus when siblings are added, moved, wrapped or renamed", async () => {
    await startApp('*compose() { yield new Counter("x"); yield new Counter("y"); }');
    await live.press("a", "tab", "a", "a");
    await edit('yield new Counter("x");', 'yield new Counter("w"); yield new Counter("x");');
    expect(live.rows()).toEqual(["w 0", "x 1", "y 2 <"]);
    await edit('yield new Counter("x"); yield new Counter("y");', 'yield new Counter("y"); yield new Counter("x");');
    expect(live.rows()).toEqual(["w 0", "y 2 <", "x 1"]);
    await edit('new Counter("x")', 'new Counter("v"); yield new Vertical(new Counter("x"))');
    expect(live.rows()).toEqual(["w 0", "y 2 <", "v 0", "x 1"]);
    await edit('"y"', '"z"');
    expect(live.rows()).toEqual(["w 0", "z 2 <", "v 0", "x 1"]);
    live.files["app.ts"] = live.files["app.ts"].replaceAll("Counter", "Tally");
    await live.run();
    expect(live.rows()).toEqual(["w 0", "z 2 <", "v 0", "x 1"]);
  });

  test("what onMount did once, not twice, and follows an edit of it while the state is unused", async () => {
    await startApp(`items = reactive(this, [], { recompose: true });
      onMount() { this.items.value = [...this.items.value, "first"]; }
      keyB() { this.items.value = [...this.items.value, "more"]; }
      *compose() { for (const item of this.items.value) yield new Counter(item); }`);
    await edit('"first"', '"start"');
    expect(live.rows()).toEqual(["start 0"]);
    await live.press("b", "tab", "tab", "a");
    await live.touch();
    await live.touch();
    expect(live.rows()).toEqual(["start 0", "more 1 <"]);
  });

  test("what onMount changed in place once, not twice", async () => {
    await startApp(`list = reactive(this, []); onMount() { this.list.mutate((list) => list.push("first")); }
      keyA() { this.list.mutate((list) => list.push("more")); }`);
    await live.press("a");
    await live.touch();
    await live.touch();
    expect(live.session.app.list.value).toEqual(["first", "more"]);
  });

  test("instances of the user's classes, with the new methods", async () => {
    await startApp(
      `pets = useState(this, new Map()); keyA() { this.pets.set(new Map([[1, new Pet("Rex")], [2, new Vault()]])); }
       *compose() { for (const pet of this.pets.value.values()) yield new Label(pet.say() + (pet instanceof Pet || pet instanceof Vault)); }`,
      'class Pet { constructor(public name) {} say() { return this.name + " barks "; } } class Vault { #n = 7; say() { return this.#n + " "; } }',
    );
    await live.press("a");
    await edit("barks", "purrs");
    await live.touch();
    expect(live.rows()).toEqual(["Rex purrs true", "7 true"]);
  });

  test("theme, scroll position and changed properties, but not a text that new code sets", async () => {
    await startApp(`n = reactive(this, 0, { watch: (n) => { this.subTitle = "Count " + n; } });
      keyT() { this.theme = "nord"; this.title = "Mine"; this.n.value++; this.queryOne(VerticalScroll).scrollTo(0, 20); }
      *compose() { yield new VerticalScroll(...Array.from({ length: 40 }, (_, n) => new Label("row " + n))); }`);
    await live.press("t");
    await edit("Count ", "Total ");
    const { theme, title, subTitle } = live.session.app;
    expect([theme, title, subTitle, live.rows()[0]]).toEqual(["nord", "Mine", "Total 1", "row 20"]);
  });

  test("a theme that began as a field, until that field is edited", async () => {
    await startApp('theme = "nord"; keyT() { this.theme = "dracula"; }');
    await live.press("t");
    await live.touch();
    expect(live.session.app.theme).toBe("dracula");
    await edit("nord", "gruvbox");
    expect(live.session.app.theme).toBe("gruvbox");
  });

  test("widgets that a handler mounted", async () => {
    await startApp(`keyM() { this.queryOne(Vertical).mount(new Counter("late"), new Label("note")); }
      *compose() { yield new Vertical(); }`);
    await live.press("m", "tab", "a");
    await live.touch();
    await live.touch();
    expect(live.rows()).toEqual(["late 1 <", "note"]);
  });

  const DIALOG = `${COUNTER}
    class Ask extends Screen {
      constructor(private question) { super(); }
      keyY() { this.dismiss("yes"); }
      *compose() { yield new Counter(this.question + "?"); }
    }`;

  test.each([
    'const n = 4; this.pushScreen(new Ask("Sure"), (answer) => this.show(answer + n));',
    'const n = 4; const answer = await this.pushScreenWait(new Ask("Sure")); this.show(answer + n);',
    'this.runWorker(async () => { const answer = await this.pushScreenWait(new Ask("Sure")); this.show(answer + 4); });',
  ])("a pushed screen, its arguments and who waits for it: %s", async (push) => {
    await startApp(
      `async keyP() { ${push} } show(text) { this.queryOne(Label).update("Got " + text); }
       *compose() { yield new Label("Home"); }`,
      DIALOG,
    );
    await live.press("p", "a");
    await edit('"?"', '"??"');
    await edit("Got ", "Now ");
    expect(live.rows()).toEqual(["Sure?? 1 <"]);
    await live.press("y");
    expect(live.rows()).toEqual(["Now yes4"]);
  });

  test("modes and named screens, and does not push the first screen twice", async () => {
    await startApp(
      `static screens = { named: () => new Ask("Named") }; static modes = { other: () => new Ask("Other") };
       onMount() { this.pushScreen(new Ask("First")); }
       keyN() { this.pushScreen("named"); } keyO() { this.switchMode("other"); } keyH() { this.switchMode("_default"); }`,
      DIALOG,
    );
    await live.press("a", "n", "a", "a", "y", "o");
    await live.touch();
    expect(live.rows()).toEqual(["Other? 0 <"]);
    await live.press("h");
    expect([live.rows(), live.session.app.screenStack.length]).toEqual([["First? 1 <"], 2]);
    await live.press("n");
    expect(live.rows()).toEqual(["Named? 2 <"]);
  });
});

describe("nothing of the old run survives", () => {
  test("its timers end, also those of a run that failed", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    await startApp("", "setInterval(() => {}, 5); globalThis.setInterval(() => {}, 5);");
    await live.touch();
    await live.edit("export default", "null.x; export default");
    expect(vi.getTimerCount()).toBe(2);
    live.session.stop();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("its app can be collected, even with a dialog open", async () => {
    setFlagsFromString("--expose-gc");
    await startApp(
      `pet = useState(this, null); keyP() { this.pet.set(new Pet()); this.pushScreen(new Ask(), () => this.bell()); }`,
      `${COUNTER} class Pet {} class Ask extends ModalScreen { *compose() { yield new Counter("n"); } }`,
    );
    await live.press("p", "a");
    const apps = [];
    for (let reload = 0; reload < 60; reload++) {
      await live.touch();
      apps.push(new WeakRef(live.session.app), new WeakRef(live.session.app.constructor));
    }
    await live.press("a");
    runInNewContext("gc")();
    expect(live.rows()).toEqual(["n 2 <"]);
    expect(apps.filter((app) => app.deref()).length).toBeLessThan(12);
  });
});

test("preparing files runs none of them, and leaves their faults to the update", async () => {
  live = new TestSession({ "app.ts": `${IMPORTS}throw new Error("it ran");` });
  await live.session.prepare({ "app.ts": "const = ;" });
  await live.session.prepare(live.files);
  expect(live.writes).toEqual([]);
  expect(await live.run()).toMatchObject({ kind: "failed", errors: [{ message: "it ran", line: 3 }] });
});
