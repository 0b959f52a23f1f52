import { afterEach, expect, test } from "vitest";
import { TestSession } from "./test-session.ts";

const APP = `import { App, Collapsible, Footer, Label, TabbedContent, TabPane } from "cellwork";
export default class Demo extends App {
  static bindings = [["d", "toggle_dark", "Dark"], ["n", "notify('Note')"]];
  *compose() {
    yield new TabbedContent(
      new TabPane("A", { id: "a" }, new Label("first")),
      new TabPane("B", { id: "b" }, new Collapsible({ title: "More" }, new Label("second"))),
    );
    yield new Footer();
  }
}`;

let live: TestSession;
afterEach(() => {
  live.session.stop();
  expect(live.errors).toEqual([]);
});

async function start() {
  live = new TestSession({ "app.ts": APP });
  await live.run();
  await live.press("right", "tab", "enter", "d");
}

test("a reload keeps the tab, what is expanded, the focus and the theme", async () => {
  await start();
  const before = live.rows();
  expect(before.join()).toContain("second");
  await live.touch();
  expect([live.rows(), live.session.app?.theme]).toEqual([before, "textual-light"]);
  await live.press("enter");
  expect(live.rows().join()).not.toContain("second");
});

test("a reload falls back to the first tab when the active one is gone", async () => {
  await start();
  expect(await live.edit('id: "b"', 'id: "c"')).toEqual({ kind: "reloaded" });
  expect(live.rows()[2]).toBe("first");
});

test("a reload closes the palette and drops toasts", async () => {
  await start();
  const before = live.rows();
  await live.press("n", "ctrl+p", "t");
  await live.touch();
  expect(live.rows()).toEqual(before);
});

test("a pane that a handler added comes back with its tab, and a bound property follows its source", async () => {
  live = new TestSession({
    "app.ts": `import { App, Digits, Label, reactive, TabbedContent, TabPane } from "cellwork";
      class Page extends TabPane {
        *compose() { yield new Label("added"); }
      }
      export default class Demo extends App {
        static bindings = [["n", "add"]];
        busy = reactive(this, "0", { transient: true });
        *compose() {
          yield new TabbedContent(new TabPane("A", new Label("first")));
          yield new Digits().dataBind({ value: this.busy });
        }
        actionAdd() {
          this.busy.value = "8";
          this.queryOne(TabbedContent).addPane(new Page("B"));
        }
      }`,
  });
  await live.run();
  await live.press("n");
  await live.touch();
  expect([live.rows()[0], live.rows()[2], live.rows().join().includes("added")]).toEqual([" A  B", "first", false]);
  expect(live.session.app?.queryOne("Digits").value).toBe("0");
});
