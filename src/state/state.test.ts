import { App, Button, Horizontal, Label, Static, Vertical } from "cellwork";
import { runTest, runWidgets } from "cellwork/testing";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  ContextNotFoundError,
  ContextProvider,
  createContext,
  createModelContext,
  createReducerContext,
  createStore,
  provideContext,
  ReducerProvider,
  State,
  useContext,
  useDerived,
  useEffect,
  useModelReducer,
  useModelState,
  useReducer,
  useReducerContext,
  useState,
} from "./index.ts";

const size = [20, 4];
const add = (count, by) => count + by;

describe("hooks", () => {
  test("repaint, send StateChanged, and ignore an equal value", async () => {
    class List extends Static {
      items = useState(this, ["a"]);
      changes = [];
      render() {
        return this.items.value.join();
      }
      onStateChanged({ state, oldValue, newValue }) {
        this.changes.push([state.name, oldValue, newValue]);
      }
    }
    const list = new List();
    const pilot = await runWidgets(list, { size });
    list.items.set(["a"]);
    list.items.set((items) => [...items, "b"]);
    await pilot.pause();
    expect([pilot.rows()[0], list.changes]).toEqual(["a,b", [["items", ["a"], ["a", "b"]]]]);
  });

  test("report every dispatch to observers, with the action and the reducer", async () => {
    const label = new Label();
    const count = useReducer(label, add, 0);
    const pilot = await runWidgets(label);
    const seen = [];
    pilot.app.addObserver({
      stateChanged: (_, { cell, old, next, action }) => seen.push([cell.reducer, old, next, action]),
    });
    count.dispatch(2);
    count.dispatch(0);
    expect(seen).toEqual([
      [add, 0, 2, 2],
      [add, 2, 2, 0],
    ]);
  });

  test("a derived value never shows a mix, and an equal result notifies no one", async () => {
    const label = new Label();
    const n = useState(label, 1);
    const both = useDerived(label, [n, useDerived(label, n, (each) => each * 2)], (a, b) => `${a}:${b}`);
    const parity = useDerived(label, n, (each) => ({ odd: each % 2 === 1 }));
    const seen = [];
    useEffect(label, [both, parity], (_old, next) => seen.push(next));
    await runWidgets(label);
    n.set(3);
    expect(seen).toEqual(["3:6"]);
  });

  test("effects follow names and stores, clean up, and end on unmount", async () => {
    const store = createStore(add, 0);
    const [label, log] = [new Label(), []];
    const name = useState(label, "a", "name");
    const shared = store.use(label);
    useEffect(label, ["name", store], (old, next) => {
      log.push(`${old}>${next}`);
      return () => log.push(`end ${next}`);
    });
    await runWidgets(store.provider(label));
    name.set("b");
    shared.dispatch(1);
    await label.remove();
    name.set("c");
    expect(log).toEqual(["a>b", "end b", "0>1", "end 1"]);
  });

  test.each([
    ["zod", z.object({ name: z.string(), age: z.number().min(0) })],
    ["valibot", v.object({ name: v.string(), age: v.pipe(v.number(), v.minValue(0)) })],
  ])("a %s model refuses an invalid change, and names the field", (_name, model) => {
    const first = { name: "Ada", age: 1 };
    const person = useModelState(new Label(), model, first);
    person.update({ age: 2 });
    expect(() => person.update({ age: -1 })).toThrow('Invalid "age"');
    const aging = useModelReducer(new Label(), model, (state, age) => ({ ...state, age }), first);
    expect(() => aging.dispatch(-1)).toThrow('Invalid "age"');
    const owner = new Label();
    expect(() => provideContext(owner, createModelContext(model, first), first).update({ name: 1 })).toThrow('"name"');
    expect([person.value, aging.value]).toEqual([{ name: "Ada", age: 2 }, first]);
  });

  test("a standalone State tells watchers and subscribed widgets", async () => {
    const [state, seen] = [new State(1), []];
    const label = Object.assign(new Label(), { onStateChanged: ({ newValue }) => seen.push(`widget ${newValue}`) });
    const stop = state.watch((old, next) => seen.push(`${old}>${next}`));
    state.subscribe(label);
    const pilot = await runWidgets(label);
    state.set(2);
    stop();
    state.unsubscribe(label);
    state.set(3);
    await pilot.pause();
    expect(seen).toEqual(["1>2", "widget 2"]);
  });
});

describe("providers", () => {
  const Color = createContext("none", "color");
  class Swatch extends Static {
    color = useContext(this, Color, { subscribe: this.id !== "still" });
    render() {
      return `${this.color.value}${this.color.isDefault ? "!" : ""}`;
    }
  }

  test("the nearest wins, and the default stands in for none", async () => {
    const inner = new Swatch();
    const nested = new ContextProvider(Color, "blue", inner, new Swatch({ id: "still" }));
    const pilot = await runWidgets([new Swatch(), new ContextProvider(Color, "red", new Swatch(), nested)], { size });
    inner.color.set("teal");
    await pilot.pause();
    expect(pilot.rows()).toEqual(["none!", "red", "teal", "blue"]);
  });

  test("each provider of a store has its own state, and a reducer context shares one", async () => {
    const [store, Shared] = [createStore(add, 0), createReducerContext("shared")];
    class View extends Static {
      own = store.use(this);
      shared = useReducerContext(this, Shared);
      render() {
        return `${this.own.value} ${this.shared.value}`;
      }
      onClick() {
        this.own.dispatch(1);
        this.shared.dispatch(10);
      }
    }
    class Demo extends App {
      total = useReducer(this, add, 0);
      *compose() {
        yield new ReducerProvider(Shared, this.total, store.provider(new View()), store.provider(new View()));
      }
    }
    const pilot = await runTest(Demo, { size });
    await pilot.click([0, 1]);
    expect(pilot.rows()).toEqual(["0 10", "1 10", "", ""]);
  });

  test("change no layout, until they are styled", async () => {
    const build = (wrap) => [
      new Label("top"),
      ...wrap(
        new Vertical(new Label("fill")),
        new Horizontal(...wrap(new Label("a"), new Button("b", { compact: true }))),
      ),
      new Label("end"),
    ];
    const options = { size: [24, 6], css: "Horizontal { align: center middle; }" };
    const plain = await runWidgets(
      build((...children) => children),
      options,
    );
    const pilot = await runWidgets(
      build((...children) => [new ContextProvider(Color, "", ...children)]),
      options,
    );
    expect(pilot.rows()).toEqual(plain.rows());
    const provider = pilot.app.queryOne(ContextProvider);
    provider.setStyles("height: 2; padding: 0 0 0 2");
    await pilot.pause();
    expect(pilot.rows()).toEqual(["top", "  fill", expect.stringMatching(/a +b/), "end", "", ""]);
    provider.styles.height = provider.styles.padding = undefined;
    await provider.mount(new Label("new"));
    await pilot.pause();
    expect([pilot.rows()[1], ...pilot.rows().slice(4)]).toEqual(["fill", "new", "end"]);
  });

  test("misuse says what to do", async () => {
    const label = new Label();
    const todos = createStore(add, 0, "todos").use(label);
    expect(() => todos.value).toThrow("Label is not mounted yet");
    await expect(runWidgets(label)).rejects.toThrow(/Label uses the Store "todos".*store.provider/);
    const strict = new Label();
    useContext(strict, Color, { required: true });
    await expect(runWidgets(strict)).rejects.toThrow(ContextNotFoundError);
    const typo = new Label();
    useState(typo, 0, { name: "count" });
    useEffect(typo, "cuont", () => undefined);
    await expect(runWidgets(typo)).rejects.toThrow('Did you mean "count"?');
    expect(() => useState(0)).toThrow("useState(this, …)");
    expect(() => useReducer(label, () => undefined, {}).dispatch({ type: "x" })).toThrow('nothing for the action "x"');
  });
});

describe("natural slips", () => {
  const Age = z.object({ age: z.number().min(0) });

  test("update takes a function, and refuses what has no fields", () => {
    const person = useModelState(new Static(), Age, { age: 1 });
    person.update(({ age }) => ({ age: age + 1 }));
    expect(person.value).toEqual({ age: 2 });
    expect(() => useModelState(new Static(), z.array(z.number()), [1]).update([2])).toThrow("use set()");
  });

  test("a handle that is provided as a model context is validated at every change", () => {
    const [owner, context] = [new Static(), createModelContext(Age, { age: 0 })];
    const person = provideContext(owner, context, useState(owner, { age: 1 }));
    expect(() => person.set({ age: -1 })).toThrow('"age"');
    expect(person.value).toEqual({ age: 1 });
    expect(() => provideContext(owner, context, useState(owner, { age: -1 }))).toThrow('"age"');
  });

  test("a template shows and follows a handle's value, and useDerived takes a plain function", async () => {
    class Count extends Static {
      count = useState(this, 1);
      double = useDerived(this, () => this.count.value * 2);
      unit = useContext(this, createContext("kg"));
      override render() {
        return `${this.count} ${this.double} ${this.unit}`;
      }
    }
    const widget = new Count();
    const pilot = await runWidgets(widget);
    widget.count.set(4);
    await pilot.pause();
    expect(pilot.rows()[0]).toBe("4 8 kg");
  });

  test("the rest get an error that says what to do", () => {
    const owner = new Static();
    expect(() => useEffect(owner, () => 1, [])).toThrow("targets before the function");
    expect(() => useReducer(owner, async (count) => count, 0).dispatch("add")).toThrow("may not be async");
    expect(() => new ContextProvider(createContext(1), new Label("a"))).toThrow("then the value");
    expect(() => new State(1).watch()).toThrow("takes a function");
  });
});
