// Other ways in which learners might answer the lessons, as edits of each solution.

type Edit = readonly [file: string, old: string | RegExp, next: string];

export interface Attempt {
  readonly lesson: string;
  readonly what: string;
  readonly edits: readonly Edit[];
  /** For a wrong attempt, a part of what the learner must be told. */
  readonly told?: string;
}

const app = (old: string | RegExp, next: string): Edit => ["app.ts", old, next];
const css = (old: string | RegExp, next: string): Edit => ["app.tcss", old, next];
const right = (lesson: string, what: string, ...edits: Edit[]): Attempt => ({ lesson, what, edits });
const wrong = (lesson: string, what: string, told: string, ...edits: Edit[]): Attempt => ({
  lesson,
  what,
  edits,
  told,
});

export const ATTEMPTS: readonly Attempt[] = [
  right("hello", "long tags and a colour", app("[b]terminal[/]!", "[bold red]terminal![/]")),
  wrong("hello", "all in bold", '"Hello" not to be bold', app("Hello, [b]", "[b]Hello, ")),

  right("compose", "a colon, and no accent", app("} $$", "}: $$"), app("Café", "Cafe")),
  wrong("compose", "no title", '"Cell Café" in the top row', app(/static title.*/, "")),

  right("tcss", "another way to centre", css("text-align: center", "content-align: center top")),
  wrong("tcss", "every drink struck", "not to be struck", css(".sold-out", ".drink")),

  right(
    "layout",
    "a docked menu",
    css("width: 24;", "width: 24; dock: left; margin-bottom: 1;"),
    css("dock: bottom;", ""),
  ),
  right(
    "layout",
    "a horizontal screen",
    app("yield new Horizontal(menu, order);", "yield* [menu, order];"),
    css(".panel {", "Screen { layout: horizontal; }\n.panel {"),
  ),
  wrong("layout", "a size that fits one terminal", "In 60 columns", css("width: 1fr", "width: 56")),

  right(
    "messages",
    "a listener",
    app("onButtonPressed(", "onMount() { this.on(Button.Pressed, (e) => this.pour(e)); }\npour("),
  ),
  wrong("messages", "the wrong message", "no thanks before Enter", app("onInputSubmitted", "onInputChanged")),

  right(
    "widgets",
    "a nested message class",
    app("onChosen", "onDrinkCardPicked"),
    app("extends Static {", "extends Static { static Picked = Chosen;"),
  ),
  wrong(
    "widgets",
    "a card that reaches out",
    "a message of your own",
    app("this.postMessage(new Chosen(this.drink))", "this.app.onChosen(this)"),
  ),

  right("bindings", "other action names", app('"undo"', '"take_back"'), app("actionUndo", "actionTakeBack")),
  wrong("bindings", "undo from the front", 'not "Order: Coffee"', app(".pop()", ".shift()")),

  right(
    "reactive",
    "a limit in the action",
    app(/validate.*/, ""),
    app("+= spoons", "= clamp(this.sugar.value + spoons, 0, 5)"),
  ),
  wrong(
    "reactive",
    "a limit only in render",
    "Down once",
    app(/validate.*/, ""),
    app("{this.sugar.value}", "{clamp(this.sugar.value, 0, 5)}"),
  ),
  wrong(
    "reactive",
    "a class that stays",
    "to be off",
    app('this.setClass(n >= 4, "sweet")', 'n >= 4 && this.addClass("sweet")'),
  ),

  right("reducers", "a filter", [
    "order.ts",
    /const \{[^;]*;[^;]*;/,
    "return Object.fromEntries(Object.entries(order).map(([d, n]) => [d, d === action.drink ? n - 1 : n]).filter(([, n]) => n));",
  ]),
  wrong("reducers", "a count of 0", "0 × Tea", ["order.ts", "count > 1", "count > 0"]),

  right("derived", "an effect in the constructor", app("onMount() {", "constructor() { super();")),
  wrong("derived", "a cookie for each drink", "from $10 to $12, expected no cookie", app("old < 10 && ", "")),
  wrong("derived", "a cookie only at exactly 10", "from $9 to $12", app("next >= 10", "next === 10")),

  right(
    "context",
    "a nearer provider for the cakes",
    app(
      /yield new ContextProvider[^;]*;\s*yield cakes;/,
      "yield new ContextProvider(Discount, this.discount, drinks, new ContextProvider(Discount, 0, cakes));",
    ),
  ),
  wrong("context", "a value in place of the state", '"Tea $1"', app("this.discount,", "this.discount.value,")),

  right(
    "stores",
    "tables that provide",
    app(/yield Cups.provider.*/, "yield new Waiter(); yield new Bill();"),
    app("extends Vertical {", "extends Vertical { cups = Cups.provide(this);"),
  ),
  wrong(
    "stores",
    "one provider for both",
    "not 1 and 1",
    app(/yield Cups.provider.*/, "yield new Bill(); yield new Waiter();"),
    app("extends App {", "extends App { cups = Cups.provide(this);"),
  ),

  right(
    "screens",
    "a callback",
    app(/if \(await[^;]*;/, "this.pushScreen(new Confirm(), (yes) => { if (yes) this.teas.value = 0; });"),
  ),
  wrong("screens", "no await", 'After No, expected "Teas ordered: 3"', app("await ", "")),

  right("workers", "a test after the wait", app(", signal);", "); signal.throwIfAborted();")),
  wrong("workers", "a wait without the signal", "never to arrive", app(", signal);", ");")),

  right("testing", "one long test", [
    "app.test.ts",
    /test\([\s\S]*/,
    'test("all", async () => { const p = await runTest(CafeApp); for (const n of [1, 2, 3, 3]) { await p.type("s"); expect(p.find("Stamps: " + n)).toBeDefined(); } await p.clickText("Redeem"); expect(p.find("Stamps: 0")).toBeDefined(); });',
  ]),
  wrong("testing", "a test that stops at the limit", "takes a fourth stamp", [
    "app.test.ts",
    '"s", "s", "s", "s"',
    '"s", "s", "s"',
  ]),
  wrong("testing", "a test that always fails", '"s adds a stamp" failed', ["app.test.ts", "Stamps: 1", "Stamps: 7"]),

  right(
    "finale",
    "a hidden action",
    app("if (total === 0) return;", ""),
    app(
      "actionUndo() {",
      'checkAction(action) { return action !== "pay" || this.order.value.length > 0; }\nactionUndo() {',
    ),
  ),
  wrong("finale", "takings that do not add up", '"Takings: $9"', app("(sum) => sum + total", "total")),
];
