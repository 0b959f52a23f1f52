import { App, Button, Footer, Input, Label, ModalScreen, reactive, Screen, ScreenError, Static, work } from "cellwork";
import { runTest, runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";

class Confirm extends ModalScreen<boolean> {
  static override bindings = [
    ["y", "dismiss(true)"],
    ["escape", "app.pop_screen"],
  ];
  override *compose() {
    yield new Button("No", { action: "screen.dismiss(false)" });
  }
}

class Notes extends Screen {
  events: string[] = [];
  override *compose() {
    yield new Input();
  }
  onScreenResume() {
    this.events.push("resume");
  }
  onScreenSuspend() {
    this.events.push("suspend");
  }
}

class Home extends App {
  static override screens = { notes: Notes, confirm: () => new Confirm() };
  static override modes = { writing: Notes, plain: () => new Screen(new Label("plain")) };
  static override bindings = [
    { key: "f1", action: "push_screen('notes')" },
    { key: "f2", action: "back" },
    { key: "f3", action: "record('priority', [1, 2], None)", priority: true },
    { key: "f4", action: "record('plain')" },
  ];
  calls: unknown[] = [];
  ask = work(this, () => this.pushScreenWait(new Confirm()));
  override *compose() {
    yield new Label("home");
  }
  actionRecord(...args: unknown[]) {
    this.calls.push(args);
  }
}

describe("the screen stack", () => {
  test("a named screen keeps its state, and an unnamed one is removed", async () => {
    const pilot = await runTest(Home);
    await pilot.press("f1", "f1", "h", "i", "f2", "f2");
    expect(pilot.rows()[0]).toBe("home");
    await pilot.press("f1", "!");
    expect(pilot.app.queryOne(Input).value).toMatch(/!$/);
    expect((pilot.app.screen as Notes).events).toEqual(["resume", "suspend", "resume"]);
    const unnamed = new Notes();
    await pilot.app.switchScreen(unnamed);
    await pilot.app.popScreen();
    expect([unnamed.isMounted, pilot.app.getScreen("notes").isMounted]).toEqual([false, true]);
  });

  test("dismiss hands its result to the callback or the waiting worker", async () => {
    const pilot = await runTest(Home);
    for (const key of ["y", "enter", "escape"]) {
      await pilot.app.pushScreen(new Confirm(), (result) => pilot.app.calls.push(result));
      await pilot.press(key);
      const worker = pilot.app.ask();
      await pilot.pause();
      await pilot.press(key);
      pilot.app.calls.push(`waited ${await worker.wait()}`);
    }
    expect(pilot.app.calls).toEqual([true, "waited true", false, "waited false", "waited undefined"]);
  });

  test("a modal screen blocks the app's bindings, except priority ones", async () => {
    const pilot = await runTest(Home);
    await pilot.app.pushScreen("confirm");
    await pilot.press("f4", "f3", "escape", "f4");
    expect(pilot.app.calls).toEqual([["priority", [1, 2], null], ["plain"]]);
  });

  test("each mode keeps its own stack", async () => {
    const pilot = await runTest(Home);
    const { app } = pilot;
    app.runAction("switch_mode('writing')");
    await pilot.press("a");
    await app.pushScreen(new Confirm());
    await app.switchMode("plain");
    await pilot.pause();
    expect([pilot.rows()[0], app.currentMode, app.getScreenStack("writing").length]).toEqual(["plain", "plain", 2]);
    await app.switchMode("writing");
    app.screenStack[0].popUntilActive();
    expect(app.queryOne(Input).value).toBe("a");
  });

  test("misuse says what to do, and changes nothing", async () => {
    class Faulty extends Screen {
      override compose(): never {
        throw new Error("bad compose");
      }
    }
    const pilot = await runTest(Home);
    const { app } = pilot;
    expect(() => app.popScreen()).toThrow(ScreenError);
    expect(() => app.pushScreen("note")).toThrow(/No screen is installed as "note".*notes/);
    expect(() => app.pushScreen(app.screen)).toThrow("on the stack already");
    expect(() => app.pushScreen(new Label() as never)).toThrow("Extend Screen");
    expect(() => app.switchMode("zzz")).toThrow("static modes");
    expect(() => app.removeMode(app.currentMode)).toThrow("current mode");
    expect(() => app.pushScreen(new Faulty())).toThrow("bad compose");
    expect(() => app.runAction("recrod")).toThrow(/actionRecrod\(\).*actionRecord/);
    expect(() => app.runAction("record(x)")).toThrow("must be literals");
    expect(() => new Home().pushScreen("notes")).toThrow("not running yet");
    await pilot.pause();
    expect([app.screenStack.length, app.children.length, pilot.rows()[0]]).toEqual([1, 1, "home"]);
  });
});

test("recompose and dataBind follow the app's state", async () => {
  class Count extends Static {
    count = reactive(this, 0);
    override render() {
      return `count ${this.count.value}`;
    }
  }
  class Lister extends App {
    total = reactive(this, 1);
    names = reactive(this, ["a"], { recompose: true });
    override *compose() {
      yield new Count().dataBind({ count: this.total });
      for (const name of this.names.value) yield new Label(name);
    }
  }
  const pilot = await runTest(Lister, { size: [10, 3] });
  pilot.app.names.mutate((names) => names.push("b"));
  await pilot.pause();
  pilot.app.total.value = 2;
  await pilot.pause();
  expect(pilot.rows()).toEqual(["count 2", "a", "b"]);
  expect(() => new Count().dataBind({ cuont: pilot.app.total })).toThrow('Cannot bind "cuont"');
});

test("batchUpdate paints nothing until it is done, even when it fails", async () => {
  const label = new Label("old");
  const pilot = await runWidgets(label);
  let fail = (_error: Error) => {};
  const done = pilot.app.batchUpdate(async () => {
    label.update("new");
    await new Promise((_resolve, reject) => {
      fail = reject;
    });
  });
  await pilot.pause();
  expect(pilot.rows()[0]).toBe("old");
  fail(new Error("midway"));
  await expect(done).rejects.toThrow("midway");
  await pilot.pause();
  expect(pilot.rows()[0]).toBe("new");
});

test("a footer under a dialog that is pushed at the start shows its own screen's keys", async () => {
  class Asking extends App {
    static bindings = [["q", "quit", "Quit"]];
    *compose() {
      yield new Footer({ showCommandPalette: false });
    }
    onMount() {
      this.pushScreen(new ModalScreen());
    }
  }
  expect((await runTest(Asking, { size: [12, 2] })).rows()).toEqual(["", " q Quit"]);
});
