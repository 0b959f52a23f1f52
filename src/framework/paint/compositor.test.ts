import { Container, Label, ModalScreen, ScrollView, Static, Strip, VerticalScroll, Widget } from "cellwork";
import { runWidgets } from "cellwork/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { HeadlessTerminal } from "../../../conformance/terminal.ts";
import { findDescendants } from "../app/query.ts";

async function start(widgets, css, size) {
  const terminal = new HeadlessTerminal(...size);
  const writes = [];
  const onOutput = (data) => {
    writes.push(data);
    terminal.write(data);
  };
  return { terminal, writes, pilot: await runWidgets(widgets, { css, size, onOutput }) };
}

test("one changed label writes a few bytes, and an unchanged one none", async () => {
  const labels = Array.from({ length: 8 }, (_, at) => new Label(`item ${at}`));
  const { pilot, writes } = await start(labels, "Label { border: round $primary; }", [40, 24]);
  writes.length = 0;
  labels[3].update("item 3");
  await pilot.pause();
  expect(writes).toEqual([]);
  labels[3].update("item X");
  await pilot.pause();
  expect(writes).toEqual(["\x1b[11;7H\x1b[0;38;2;224;224;224;48;2;18;18;18mX"]);
});

test("wide characters line up in xterm.js when clipped and overlapped", async () => {
  const css =
    "#over { position: absolute; offset: 3 0; height: 2; } #cut { offset-x: -1; } Static { text-wrap: nowrap; text-overflow: clip; }";
  const widgets = [
    new Static("日本語日本|"),
    new Static("👨‍👩‍👧🇯🇵❤️e\u0301👍🏽x|"),
    new Label("語語語語語語語", { id: "cut" }),
    new Label("ab\nc", { id: "over" }),
  ];
  const { terminal, pilot } = await start(widgets, css, [12, 3]);
  const rows = ["日 ab 日本| ", "👨‍👩‍👧 c  e\u0301👍🏽x| ", " 語語語語語 "];
  expect((await terminal.read()).text).toEqual(rows);
  expect(pilot.app.screenBuffer.rows()).toEqual(rows);
});

test("control characters in content never reach the terminal", async () => {
  const box = new Static("a\x1b[2J\x07\x9b1m\r\bb\x1b]0;t\x9c", { markup: false });
  box.borderTitle = "\x1bcT";
  const { pilot, writes } = await start(box, "Static { border: ascii red; }", [16, 3]);
  expect(pilot.rows()).toEqual(["+- cT ---------+", "|a[2J1mb]0;t   |", "+--------------+"]);
  const withoutOurs = writes
    .join("")
    .split("\x1b")
    .map((part) => part.replace(/^\[[\d;?]*[Hmhl]/, ""))
    .join("");
  expect([...withoutOurs].filter((character) => /\p{Cc}/u.test(character))).toEqual([]);
});

test("a widget with the line API is asked only for the rows in view", async () => {
  const asked = new Set();
  class Numbers extends ScrollView {
    onMount() {
      this.virtualSize = { width: 8, height: 1_000_000 };
      this.scrollTo(0, 500_000);
    }
    renderLine(y) {
      asked.add(y + this.scrollY);
      return Strip.of(String(y + this.scrollY));
    }
  }
  const { pilot } = await start(new Numbers(), "", [12, 2]);
  expect(pilot.rows().map((row) => row.slice(0, 6))).toEqual(["500000", "500001"]);
  expect([...asked]).toEqual([500_000, 500_001]);
});

/** A scroll view that keeps its lines, as the collection widgets do, under a header that does not scroll. */
class Lines extends ScrollView {
  lines = Array.from({ length: 40 }, (_, at) => Strip.of(`${at} ${"日本語 line ".repeat(at % 4)}`));
  onMount() {
    this.virtualSize = { width: 20, height: this.lines.length };
  }
  renderLine(y) {
    return this.lines[y === 0 ? 0 : y + this.scrollY] ?? Strip.empty;
  }
  change(at) {
    this.lines[at] = Strip.of(`${this.lines[at].text}!`);
    this.refreshLines(at);
  }
}

test("scrolling lets the terminal move the rows, and writes only the new one", async () => {
  const lines = new Lines();
  const { pilot, terminal, writes } = await start(lines, "Lines { scrollbar-size: 0 0; }", [40, 20]);
  writes.length = 0;
  await pilot.press("down");
  expect((await terminal.read()).text).toEqual(pilot.app.screenBuffer.rows());
  expect(pilot.rows().slice(0, 3)).toEqual(["0", "2 日本語 line 日本語 line", "3 日本語 line 日本語 line 日本語 line"]);
  expect(writes[0].startsWith("\x1b[1;20r\x1b[1S\x1b[1;20r")).toBe(true);
  expect(writes[0].length).toBeLessThan(200);
});

test("what covered a scroll view does not ride along when it goes as the view scrolls", async () => {
  const [lines, cover] = [new Lines(), new Label("COVER").setStyles("position: absolute; offset: 30 5")];
  const { pilot, terminal } = await start([lines, cover], "", [40, 20]);
  cover.remove();
  lines.scrollDown();
  await pilot.pause();
  expect((await terminal.read()).text.join()).not.toContain("COVER");
});

const STYLES = [
  ...["auto", "7", "50%", "1fr", "30vw"].flatMap((size) => [`width: ${size}`, `height: ${size}`]),
  ...[
    "background: red 40%",
    "color: auto 70%",
    "opacity: 60%",
    "tint: blue 30%",
    "text-style: reverse",
    "text-style: underline",
  ],
  ...[
    "border: round green",
    "border: tall red",
    "border: none",
    "outline: heavy red",
    "hatch: cross green",
    "keyline: thin red",
  ],
  ...[
    "layout: horizontal",
    "layout: grid; grid-size: 2",
    "layout: stream",
    "layout: vertical",
    "align: center middle",
    "content-align: right bottom",
  ],
  ...[
    "dock: left",
    "dock: bottom",
    "dock: none",
    "split: top",
    "layer: high",
    "offset: 3 1",
    "offset: -1 0",
    "position: absolute",
  ],
  ...[
    "overlay: screen; constrain: inside",
    "display: none",
    "display: block",
    "visibility: hidden",
    "visibility: visible",
  ],
  ...["margin: 1", "padding: 0 1", "overflow: scroll scroll", "overflow: hidden hidden", "text-align: center"],
];
const TEXTS = [
  "",
  "plain",
  "日本語 wide 日本語",
  "[b red]👨‍👩‍👧[/] 🇯🇵 e\u0301",
  "one\ntwo\nthree\nfour",
  "several words that need to wrap around",
];
const CSS = `Screen { layers: low high; overflow: scroll scroll; } VerticalScroll, Lines { overflow: hidden scroll; } Lines { height: 8; }
  .on { background: navy; padding: 1; } .on > Static:odd { color: yellow; } Static:hover { text-style: bold; } Container:empty { height: 1; }`;

const CHANGES = [
  (widget, n) => widget.setStyles(STYLES[n % STYLES.length]),
  (widget, n) => widget.setStyles(STYLES[(n >> 2) % STYLES.length]),
  (widget, n) => widget instanceof Static && widget.update(TEXTS[n % TEXTS.length]),
  (widget, n) => widget.parent.mount(new (n % 2 ? Static : Label)(TEXTS[(n >> 1) % TEXTS.length]), { after: widget }),
  (widget, n) =>
    widget.parent.mount(new (n % 2 ? Container : VerticalScroll)(new Static(TEXTS[2]), new Label(TEXTS[4]))),
  (widget) => widget.screen.children.length > 1 && widget.remove(),
  ({ screen }, n) => screen.queryOptional(Lines)?.scrollRelative(0, (n % 7) - 3),
  ({ screen }, n) => screen.queryOptional(Lines)?.scrollRelative(0, (n % 3) + 1),
  ({ screen }, n) => screen.queryOptional(Lines)?.change((n % 15) + 1),
  (widget) => widget.toggleClass("on"),
  (widget) => widget.parent.moveChild(widget, { before: 0 }),
  (widget, n) => widget.parent.scrollTo(n % 3, n % 5),
  (widget, n) => Object.assign(widget, { borderTitle: TEXTS[n % TEXTS.length], loading: n % 7 === 0 }),
  (widget, n, pilot) => pilot.hover([n % widget.app.size.width, n % widget.app.size.height]),
  ({ app }) => Object.assign(app, { dark: !app.dark }),
  ({ app }) =>
    app.screenStack.length > 1
      ? app.popScreen()
      : app.pushScreen(new ModalScreen(new Label(TEXTS[2]).setStyles("offset: 3 1"))),
];

test("after any changes, the diffed output equals a fresh layout and a full repaint", {
  timeout: 120_000,
}, async () => {
  const change = fc.tuple(fc.nat(CHANGES.length - 1), fc.nat(50), fc.noBias(fc.nat(9999)), fc.boolean());
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 10, maxLength: 40 }), async (changes) => {
      const tree = [
        new Lines(),
        new Static(TEXTS[2]),
        new Container(new Label(TEXTS[3]), new VerticalScroll(new Static(TEXTS[4]), new Widget())),
      ];
      const { pilot, terminal, writes } = await start(tree, CSS, [31, 12]);
      const { app } = pilot;
      for (const [kind, target, n, paints] of changes) {
        const widgets = app.screen.query();
        await CHANGES[kind](widgets[target % widgets.length], n, pilot);
        if (paints) app.flushFrame();
      }
      await pilot.pause();
      const diffed = await terminal.read();
      expect(diffed.text).toEqual(app.screenBuffer.rows());

      writes.length = 0;
      app._restyle(true);
      for (const widget of findDescendants(app, () => true)) widget.refresh({ layout: true });
      await pilot.resize(31, 12);
      const fresh = new HeadlessTerminal(31, 12);
      fresh.write(writes.join(""));
      expect(diffed).toEqual(await fresh.read());
      app.shutDown();
    }),
    { seed: 7, numRuns: Number(process.env.RUNS ?? 150) },
  );
});
