import { App, Button, Container, computed, Label, Message, RichLog, reactive, Static, Widget } from "cellwork";
import { ManualClock, runTest, runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";

describe("lifecycle", () => {
  test("mount, resize, show, hide and unmount come in order, children first", async () => {
    const seen = [];
    class Probe extends Container {}
    for (const event of ["Mount", "Show", "Hide", "Resize", "Unmount"]) {
      Probe.prototype[`on${event}`] = function () {
        seen.push(`${event} ${this.id}`);
      };
    }
    const outer = new Probe({ id: "outer" }, new Probe({ id: "inner" }));
    const pilot = await runWidgets(outer);
    const after = async (change) => {
      seen.length = 0;
      change();
      await pilot.pause();
      return seen.join(", ");
    };
    expect(seen.join(", ")).toBe("Mount inner, Mount outer, Resize inner, Show inner, Resize outer, Show outer");
    expect(await after(() => Object.assign(outer, { display: false }))).toBe("Hide outer, Hide inner");
    expect(await after(() => Object.assign(outer, { display: true }))).toBe("Show outer, Show inner");
    expect(await after(() => outer.remove())).toBe("Unmount inner, Unmount outer");
  });

  test("widgets mount at a position, move, leave and come back", async () => {
    const [a, b, c] = ["a", "b", "c"].map((id) => new Label(id, { id }));
    const pilot = await runWidgets(a, { size: [3, 3] });
    const { screen } = pilot.app;
    screen.mount(b, { before: "#a" });
    screen.mount(c, { after: 0 });
    await pilot.pause();
    expect(pilot.rows()).toEqual(["b", "c", "a"]);
    b.remove();
    screen.moveChild(a, { before: c });
    screen.mount(b);
    await pilot.pause();
    expect(pilot.rows()).toEqual(["a", "c", "b"]);
  });

  test("misuse says what to do, and leaves the tree as it was", async () => {
    const first = new Label("x", { id: "name" });
    const { app } = await runWidgets(first);
    expect(() => app.mount(new Label("y", { id: "name" }))).toThrow(
      'Two children of Screen#_default have the id "name"',
    );
    expect(() => app.mount(new Container(new Label("y"), Label))).toThrow('Create one with "new Label()"');
    expect(() => app.mount(first)).toThrow("Label#name is already in the tree");
    expect(() => new Label("x", { id: "#a" })).toThrow('Leave out the "#"');
    expect(() => app.queryOne("#nmae")).toThrow('Did you mean "#name"?');
    expect(() => app.queryOne("#name", Button)).toThrow("matches Label#name, which is no Button");
    expect(app.screen.children).toEqual([first]);
  });

  test("timers pause, repeat and end with their widget", async () => {
    const widget = new Widget();
    const pilot = await runWidgets(widget, { clock: new ManualClock() });
    const calls = { once: 0, thrice: 0, always: 0 };
    widget.setTimer(1, () => calls.once++);
    widget.setInterval(1, () => calls.thrice++, { repeat: 3 });
    const always = widget.setInterval(1, () => calls.always++, { pause: true });
    await pilot.pause(5);
    always.resume();
    await pilot.pause(2);
    widget.remove();
    await pilot.pause(5);
    expect(calls).toEqual({ once: 1, thrice: 3, always: 2 });
  });

  test("exit hands back a value, and an error in a handler reaches the test", async () => {
    class Quitter extends App {
      static bindings = [["q", "leave('bye', [1, True])"], { key: "x", action: "lave" }];
      actionLeave(...values) {
        this.exit(values);
      }
    }
    const pilot = await runTest(Quitter);
    await expect(pilot.press("x")).rejects.toThrow(
      'needs a method actionLave() on Quitter. Did you mean "actionLeave"?',
    );
    await pilot.press("q");
    expect(await pilot.app.exited).toEqual(["bye", [1, true]]);
  });
});

describe("messages", () => {
  class Saved extends Message {}
  class Picker extends Widget {
    static Picked = class extends Message {};
  }

  test("they bubble to handlers named after their class, until stopped or prevented", async () => {
    const seen = [];
    class Inner extends Container {
      onSaved(message) {
        seen.push("inner saved");
        message.stop();
      }
    }
    class Outer extends Container {
      onSaved() {
        seen.push("outer saved");
      }
      onPickerPicked(message) {
        seen.push(`picked by ${message.control.id}`);
      }
    }
    const [a, b] = [new Picker({ id: "a" }), new Picker({ id: "b" })];
    const outer = new Outer(new Inner(a, b));
    outer.on(Picker.Picked, "#b", () => seen.push("on #b"));
    const pilot = await runWidgets(outer);
    a.postMessage(new Saved());
    a.prevent(Picker.Picked, () => a.postMessage(new Picker.Picked()));
    for (const picker of [a, b]) picker.postMessage(new Picker.Picked());
    await pilot.pause();
    expect(seen).toEqual(["inner saved", "picked by a", "on #b", "picked by b"]);
  });

  test("a base class's handler runs once, with or without super, unless the default is prevented", async () => {
    const seen = [];
    class Base extends Widget {
      onSaved() {
        seen.push(this.id);
      }
    }
    class Silent extends Base {
      onSaved() {}
    }
    class Calling extends Base {
      onSaved() {
        super.onSaved();
      }
    }
    class Preventing extends Base {
      onSaved(message) {
        message.preventDefault();
      }
    }
    const widgets = [Silent, Calling, Preventing].map((type) => new type({ id: type.name }));
    const pilot = await runWidgets(widgets);
    for (const widget of widgets) widget.postMessage(new Saved());
    await pilot.pause();
    expect(seen).toEqual(["Silent", "Calling"]);
  });

  test("a handler that posts for ever does not starve timers", async () => {
    const widget = new Widget();
    await runWidgets(widget);
    const stop = widget.on(Saved, () => widget.postMessage(new Saved()));
    widget.postMessage(new Saved());
    expect(await new Promise((resolve) => setTimeout(resolve, 1, "timer ran"))).toBe("timer ran");
    stop();
  });
});

test("reactive values validate, watch, compute, and resize what renders them", async () => {
  const seen = [];
  class Stars extends Label {
    count = reactive(this, 1, {
      validate: (count) => Math.min(count, 4),
      watch: (old, next) => seen.push([old, next]),
    });
    text = computed(() => "*".repeat(this.count.value));
    render() {
      return this.text.value;
    }
  }
  const stars = new Stars();
  class Echo extends Static {
    render() {
      return `|${stars.count.value}`;
    }
  }
  const pilot = await runWidgets([stars, new Echo()], { css: "Screen { layout: horizontal; }", size: [9, 1] });
  stars.count.value = 9;
  stars.count.value = 4;
  await pilot.pause();
  expect(pilot.rows()).toEqual(["****|4"]);
  expect(seen).toEqual([
    [1, 1],
    [1, 4],
  ]);
});

test("render sees the widget's size from the first frame on", async () => {
  class Ruler extends Static {
    render() {
      return `${this.size.width}\n${"-".repeat(this.size.width)}`;
    }
  }
  const pilot = await runWidgets([new Ruler(), new Label("end")], { size: [6, 3] });
  expect(pilot.rows()).toEqual(["6", "------", "end"]);
  await pilot.resize(4, 3);
  expect(pilot.rows()).toEqual(["4", "----", "end"]);
});

test("a subclass's field sets the property of that name, which stays live", async () => {
  class Save extends Button {
    label = "Save";
    compact = true;
    disabled = true;
  }
  class Themed extends App {
    theme = "nord";
    *compose() {
      yield new Save();
    }
  }
  const pilot = await runTest(Themed, { size: [18, 1] });
  expect([pilot.rows()[0], pilot.cell(17, 0).background, pilot.app.focused]).toEqual([
    "      Save",
    "#2e3440",
    undefined,
  ]);
  pilot.app.theme = "textual-dark";
  pilot.app.queryOne(Save).label = "Done";
  await pilot.pause();
  expect([pilot.rows()[0], pilot.cell(17, 0).background]).toEqual(["      Done", "#121212"]);
});

test("a method can be passed as a callback as it is", async () => {
  class Watch extends Static {
    ticks = reactive(this, 0, { watch: this.show });
    onMount() {
      this.setInterval(1, this.tick);
    }
    tick() {
      this.ticks.value++;
    }
    show(ticks) {
      this.update(`${ticks} s`);
    }
  }
  const pilot = await runWidgets(new Watch(), { size: [5, 1], clock: new ManualClock() });
  await pilot.pause(2);
  expect(pilot.rows()).toEqual(["2 s"]);
});

test("breakpoints, default classes, a class's border title and an offset", async () => {
  class Box extends Label {
    static defaultClasses = "box";
    static borderTitle = "T";
  }
  class Responsive extends App {
    static css = ".-wide .box { border: ascii red; width: 9; }";
    static horizontalBreakpoints = [
      [12, "-wide"],
      [0, "-narrow"],
    ];
    *compose() {
      yield new Box("x");
    }
  }
  const pilot = await runTest(Responsive, { size: [11, 2] });
  expect([...pilot.app.screen.classes, ...pilot.rows()]).toEqual(["-narrow", "x", ""]);
  const box = pilot.app.queryOne(Box);
  box.offset = box.offset.plus({ x: 2, y: 0 });
  await pilot.resize(12, 3);
  expect([...pilot.app.screen.classes, ...pilot.rows()]).toEqual([
    "-wide",
    "  +- T ---+",
    "  |x      |",
    "  +-------+",
  ]);
});

test("a logged message shows its own fields, not the app behind it", async () => {
  const log = new RichLog();
  const pilot = await runWidgets([log, new Button("Go", { id: "go" })], { size: [60, 6] });
  pilot.app.on(Button.Pressed, (message) => log.write(message));
  pilot.app.queryOne(Button).press();
  await pilot.pause();
  expect(pilot.rows()[0]).toBe("ButtonPressed { button: Button#go }");
});

test("an app may have its own start and stop", async () => {
  class Game extends App {
    calls = [];
    start() {
      this.calls.push("start");
    }
    stop() {
      this.calls.push("stop");
    }
  }
  const pilot = await runTest(Game);
  await pilot.press("ctrl+q");
  expect([pilot.app.calls, pilot.app.isRunning]).toEqual([[], false]);
});

test("Tab follows the reading order, and the focus leaves a widget that is removed, hidden or disabled", async () => {
  const [a, b, c, top] = ["a", "b", "c", "top"].map((id) => new Button(id, { id }));
  const pilot = await runWidgets([a, b, c, top], { css: "#top { dock: top; }" });
  const order = [];
  for (const key of ["tab", "tab", "tab", "shift+tab"]) {
    await pilot.press(key);
    order.push(pilot.app.focused.id);
  }
  expect(order).toEqual(["b", "c", "top", "c"]);
  c.remove();
  expect(pilot.app.focused).toBe(b);
  b.disabled = true;
  await pilot.pause();
  expect(pilot.app.focused).toBe(a);
  a.display = false;
  await pilot.pause();
  expect(pilot.app.focused).toBe(top);
});
