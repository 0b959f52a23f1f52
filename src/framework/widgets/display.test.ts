import {
  Digits,
  Gradient,
  Label,
  Lazy,
  LoadingIndicator,
  Placeholder,
  Pretty,
  ProgressBar,
  Rule,
  Sparkline,
  Vertical,
} from "cellwork";
import { ManualClock, runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";

const shown = (pilot) => pilot.rows().map((row) => row.trimEnd());

describe.each([
  ["LoadingIndicator", () => new LoadingIndicator()],
  ["an indeterminate ProgressBar", () => new ProgressBar()],
])("%s", (_name, create) => {
  const picture = (pilot) => JSON.stringify(Array.from({ length: 40 }, (_, x) => pilot.cell(x, 0)));

  test("moves, but holds no timer while hidden", async () => {
    const [clock, parent] = [new ManualClock(), new Vertical(create())];
    const pilot = await runWidgets(parent, { size: [40, 1], clock, animations: true });
    const moves = async () => {
      await pilot.pause();
      const before = picture(pilot);
      await pilot.pause(0.4);
      return picture(pilot) !== before;
    };
    expect(await moves()).toBe(true);
    parent.display = false;
    await pilot.pause(1);
    expect(clock.step(clock.now() + 60_000)).toBe(false);
    parent.display = true;
    expect(await moves()).toBe(true);
  });

  test("holds no timer without animations", async () => {
    const clock = new ManualClock();
    const pilot = await runWidgets(create(), { size: [50, 1], clock });
    expect(pilot.screenText()).toMatch(/Loading\.\.\.|━{32} {2}--% --:--:--/);
    expect(clock.step(60_000)).toBe(false);
  });
});

describe("ProgressBar", () => {
  test("estimates the time left on the app's clock", async () => {
    const bar = new ProgressBar({ total: 100, showBar: false });
    const pilot = await runWidgets(bar, { size: [20, 1], clock: new ManualClock(), animations: true });
    expect(shown(pilot)).toEqual(["   0% --:--:--"]);
    await pilot.pause(10);
    bar.advance(10);
    await pilot.pause();
    expect(shown(pilot)).toEqual(["  10% 00:01:30"]);
    await pilot.pause(5.5);
    expect(shown(pilot)).toEqual(["  10% 00:01:25"]);
    bar.update({ progress: 100 });
    await pilot.pause();
    expect(shown(pilot)).toEqual([" 100% 00:00:00"]);
    bar.update({ total: null });
    await pilot.pause();
    expect(shown(pilot)).toEqual(["  --% --:--:--"]);
  });

  test("takes a gradient, and refuses what is no number", async () => {
    const bar = new ProgressBar({ total: 1, gradient: Gradient.fromColors("#ff0000", "#0000ff") });
    bar.advance();
    const pilot = await runWidgets(bar);
    expect([pilot.cell(0, 0).color, pilot.cell(31, 0).color]).toEqual(["#0000ff", "#f60008"]);
    expect(() => bar.advance(Number.NaN)).toThrow(/finite number/);
    expect(bar.percentage).toBe(1);
  });
});

test("Sparkline summarises, skips gaps and copes with no data", async () => {
  const line = new Sparkline([0, 8, Number.NaN, 4, 8, 8, 8], {
    summaryFunction: (values) => Math.min(...values),
    maxColor: "#ff0000",
  });
  const pilot = await runWidgets(line, { size: [3, 1] });
  expect([shown(pilot), pilot.cell(2, 0).color]).toEqual([["▁▄█"], "#ff0000"]);
  line.data = [];
  await pilot.pause();
  expect(shown(pilot)).toEqual(["▁▁▁"]);
});

test("Digits updates, and leaves other characters small", async () => {
  const digits = new Digits();
  const pilot = await runWidgets(digits, { size: [20, 3] });
  digits.update("(2×6)日\x1b%");
  await pilot.pause();
  expect(shown(pilot)).toEqual(["╭╴ ╶─╮   ╭─╴ ╶╮", "│  ┌─┘ × ├─╮  │", "╰╴ ╰─╴   ╰─╯ ╶╯日%"]);
});

test("Rule turns, and names a wrong style", async () => {
  const rule = new Rule({ lineStyle: "double" });
  const pilot = await runWidgets(rule, { size: [5, 3] });
  expect(shown(pilot)).toEqual(["", "═════", ""]);
  rule.orientation = "vertical";
  await pilot.pause();
  expect(shown(pilot)).toEqual(["  ║", "  ║", "  ║"]);
  expect(() => new Rule({ lineStyle: "dash" })).toThrow(/no line style.*dashed/);
});

test("Pretty breaks only what does not fit, and survives cycles and getters", async () => {
  const value = {
    map: new Map([["k", new Set([1n])]]),
    "a b": "[b]\n",
    get risky() {
      throw new Error("read");
    },
  };
  const pretty = new Pretty([1, undefined]);
  const pilot = await runWidgets(pretty, { size: [40, 6] });
  expect(shown(pilot)[0]).toBe("[1, undefined]");
  pretty.update(Object.assign(value, { self: value }));
  await pilot.pause();
  expect(shown(pilot)).toEqual([
    "{",
    '    map: Map { "k" => Set { 1n } },',
    '    "a b": "[b]\\n",',
    "    risky: [Getter],",
    "    self: [Circular]",
    "}",
  ]);
});

test("Placeholders differ in colour, and cycle on a click", async () => {
  const pilot = await runWidgets([new Placeholder({ id: "a" }), new Placeholder("Two")], {
    size: [15, 6],
    css: "Placeholder { height: 3; }",
  });
  expect(shown(pilot)).toEqual(["", "      #a", "", "", "      Two", ""]);
  expect(pilot.cell(0, 0).background).not.toBe(pilot.cell(0, 3).background);
  await pilot.click("#a");
  expect(shown(pilot)[1]).toBe("    15 x 3");
  await pilot.click("#a");
  expect(shown(pilot)[1]).toBe(" Lorem ipsum");
});

test("Lazy mounts its widget in its place after the first frame", async () => {
  const frames = [];
  const widgets = [new Label("one"), new Lazy(new Label("late")), new Label("end")];
  const pilot = await runWidgets(widgets, { size: [6, 3], onOutput: (frame) => frames.push(frame) });
  expect(frames.find((frame) => frame.includes("one"))).not.toContain("late");
  expect(shown(pilot)).toEqual(["one", "late", "end"]);
  expect(pilot.app.query(Lazy)).toHaveLength(0);
});
