import {
  Button,
  type Content,
  Input,
  Integer,
  Length,
  MaskedInput,
  Suggester,
  SuggestFromList,
  type Widget,
} from "cellwork";
import { ManualClock, runWidgets } from "cellwork/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

const compact = { compact: true };
const start = (widgets: Widget | Widget[], options = {}) => runWidgets(widgets, { size: [12, 4], ...options });
const row = (pilot, y = 0) => pilot.rows()[y].trimEnd();
const CURSOR = "#e0e0e0";
const cursorX = (pilot) => [...Array(12).keys()].find((x) => pilot.cell(x, 0).background === CURSOR);

describe("Input", () => {
  test("the focus selects everything, and typing replaces it", async () => {
    const input = new Input("old", compact);
    const pilot = await start(input);
    expect(input.selectedText).toBe("old");
    await pilot.type("[b]new");
    expect(row(pilot)).toBe("[b]new");
  });

  test.each([
    ["ctrl+left ctrl+w", "one three", 4],
    ["home ctrl+right ctrl+k", "one ", 4],
    ["home alt+backspace", "two three", 0],
    ["left left ctrl+u", "ee", 0],
    ["ctrl+shift+left ctrl+x home ctrl+v", "threeone two ", 5],
    ["shift+left shift+left ctrl+c right ctrl+v", "one two threeee", 15],
    ["shift+home delete", "", 0],
    ["home shift+right shift+right left delete", "ne two three", 0],
    ["home ctrl+shift+a x", "x", 1],
  ])("%s", async (keys, value, cursor) => {
    const input = new Input("one two three", { selectOnFocus: false });
    await (await start(input)).press(...keys.split(" "));
    expect([input.value, input.cursorPosition]).toEqual([value, cursor]);
  });

  test("a click places the cursor, a drag selects, and a double click takes a word", async () => {
    const input = new Input("one two", compact);
    const pilot = await start([new Button("x", compact), input]);
    await pilot.click([2, 1]);
    expect(input.selection).toMatchObject({ start: 2, end: 2 });
    await pilot.drag([5, 1], [1, 1]);
    expect(input.selectedText).toBe("ne t");
    await pilot.doubleClick([6, 1]);
    expect(input.selectedText).toBe("two");
    await pilot.click([1, 0]);
    expect(input.hasFocus).toBe(false);
  });

  test("the cursor steps over whole characters, and long text scrolls", async () => {
    const input = new Input(compact);
    const pilot = await start(input);
    await pilot.paste("日👨‍👩‍👧e\u0301\nsecond line");
    expect([input.value, cursorX(pilot)]).toEqual(["日👨‍👩‍👧e\u0301", 5]);
    await pilot.press("left", "backspace");
    expect([input.value, cursorX(pilot)]).toEqual(["日e\u0301", 2]);
    await pilot.click([1, 0]);
    expect(input.cursorPosition).toBe(0);
    await pilot.press("end");
    await pilot.type("abcdefghijklm");
    expect([row(pilot), cursorX(pilot)]).toEqual(["cdefghijklm", 11]);
  });

  test("a password shows a dot a character and hides its gaps", async () => {
    const input = new Input("a 👍🏽b", { ...compact, password: true });
    const pilot = await start(input);
    expect(row(pilot)).toBe("••••");
    await pilot.click([3, 0]);
    await pilot.press("ctrl+w");
    expect(input.value).toBe("b");
  });

  test.each([
    [{ type: "integer" }, "-1a.2-", "-12"],
    [{ type: "number" }, "e-1.5.e-3x", "-1.5e-3"],
    [{ restrict: /[ab]*|c/gm }, "acbd", "ab"],
    [{ restrict: "\\d{0,2}" }, "123", "12"],
    [{ maxLength: 2 }, "😀😀😀", "😀😀"],
  ] as const)("%o refuses what does not fit", async (options, typed, value) => {
    const input = new Input(options);
    const restricted = vi.spyOn(input, "restricted");
    await (await start(input)).type(typed);
    expect(input.value).toBe(value);
    expect(restricted).toHaveBeenCalled();
  });

  test("messages carry the validation, at the moments asked for", async () => {
    const input = new Input({ validators: [new Integer(), new Length({ minimum: 2 })], validateOn: ["submitted"] });
    const pilot = await start([input, new Button()]);
    const seen: unknown[] = [];
    for (const type of [Input.Changed, Input.Submitted, Input.Blurred])
      pilot.app.on(type, ({ value, validationResult }) => seen.push([value, validationResult?.failureDescriptions]));
    await pilot.press("x", "enter", "tab");
    expect(seen).toEqual([
      ["x", undefined],
      ["x", ["Must be a valid integer.", "Must be at least 2 characters long."]],
      ["x", undefined],
    ]);
    expect([input.isValid, input.hasClass("-invalid")]).toEqual([false, true]);
    input.validEmpty = true;
    expect([input.validate(""), input.hasClass("-valid")]).toEqual([undefined, true]);
  });

  test("the right arrow accepts a suggestion", async () => {
    const input = new Input({ ...compact, suggester: new SuggestFromList(["Oslo"], { caseSensitive: false }) });
    const pilot = await start(input);
    await pilot.type("o");
    expect([row(pilot), input.value]).toEqual(["oslo", "o"]);
    await pilot.press("right");
    expect([input.value, input.cursorPosition]).toEqual(["Oslo", 4]);
  });

  test("a late answer of an async suggester is dropped, and answers are cached", async () => {
    const answers: ((text: string) => void)[] = [];
    class Slow extends Suggester {
      getSuggestion() {
        return new Promise<string>((resolve) => answers.push(resolve));
      }
    }
    const pilot = await start(new Input({ ...compact, suggester: new Slow() }));
    await pilot.type("ab");
    answers[1]("abbey");
    answers[0]("apple");
    await pilot.pause();
    expect(row(pilot)).toBe("abbey");
    await pilot.press("backspace");
    expect([row(pilot), answers.length]).toEqual(["apple", 2]);
  });

  test("a highlighter styles the text", async () => {
    const pilot = await start(new Input("ab", { ...compact, highlighter: (text: Content) => text.stylize("bold", 1) }));
    expect([pilot.cell(0, 0).bold, pilot.cell(1, 0).bold]).toEqual([false, true]);
  });

  test("it blinks only with the focus and with animations", async () => {
    const [input, clock] = [new Input(compact), new ManualClock()];
    const pilot = await start([input, new Button()], { clock, animations: true });
    await pilot.pause(0.6);
    expect(cursorX(pilot)).toBeUndefined();
    await pilot.type("a");
    expect(cursorX(pilot)).toBe(1);
    await pilot.press("tab");
    const refresh = vi.spyOn(input, "refresh");
    await pilot.pause(2);
    expect(refresh).not.toHaveBeenCalled();

    const still = await start(new Input(compact), { clock: new ManualClock() });
    await still.pause(0.6);
    expect(cursorX(still)).toBe(0);
  });

  test("keys that it types do not reach the app's bindings", async () => {
    const input = new Input();
    const pilot = await start(input);
    pilot.app.bind("d", "toggle_dark");
    await pilot.press("d");
    expect([input.value, pilot.app.dark]).toEqual(["d", true]);
  });

  test("wrong options say what to choose", () => {
    expect(() => new Input({ type: "numbr" as never })).toThrow(/Did you mean "number"/);
    expect(() => new Input({ validateOn: ["submit" as never] })).toThrow(/blur, changed, submitted/);
  });
});

describe("MaskedInput", () => {
  test.each([
    ["9999-99;_", "202x41", "2024-1", "2024-1_", false],
    ["9900-99;_", "20-12", "20  -12", "20__-12", true],
    [">AA<a!a", "abCD", "ABcD", "ABcD", true],
    ["(99) \\A#", "12+", "(12) A+", "(12) A+", true],
    ["HH:BD", "fg0201", "f0:01", "f0:01", true],
    ["#9-9", "-12", "-1-2", "-1-2", true],
  ])("%s takes %s", async (template, typed, value, shown, isValid) => {
    const input = new MaskedInput(template, compact);
    const pilot = await start(input);
    await pilot.press("end");
    await pilot.type(typed);
    expect([input.value, row(pilot), input.isValid]).toEqual([value, shown, isValid]);
  });

  test("deleting empties places and moves nothing", async () => {
    const input = new MaskedInput("99-99-99", { ...compact, placeholder: "YY-MM-DD" });
    const pilot = await start(input);
    await pilot.paste("24-10-31");
    await pilot.press("ctrl+left", "ctrl+w");
    expect([input.value, row(pilot), input.cursorPosition]).toEqual(["24-  -31", "24-MM-31", 3]);
    await pilot.press("backspace", "end", "ctrl+w");
    expect(row(pilot)).toBe("2Y-MM-DD");
    await pilot.press("ctrl+shift+a", "7", "7");
    expect(input.value).toBe("77-");
    await pilot.click([2, 0]);
    expect(input.cursorPosition).toBe(3);
  });

  test("values and templates are checked", async () => {
    expect(() => new MaskedInput("--")).toThrow(/no place to type in/);
    const input = new MaskedInput("99", { value: "123" });
    expect(() => Object.assign(input, { value: "ab" })).toThrow(/does not fit the template "99"/);
    expect(input.value).toBe("12");
    await start(input);
    input.template = "999";
    expect([input.value, input.isValid]).toEqual(["12", false]);
    input.template = "#A";
    expect(input.value).toBe("");
  });

  test("no run of keys moves a separator or leaves the template", async () => {
    const input = new MaskedInput("(99) a0-9.");
    const pilot = await start(input);
    const keys = "1 a minus space left right home end backspace delete ctrl+w ctrl+k ctrl+u shift+left ctrl+right";
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...keys.split(" ")), { size: "medium", maxLength: 25 }),
      async (run) => {
        input.clear();
        await pilot.press(...run);
        expect(input.value + "(11) a1-1.".slice(input.value.length)).toMatch(/^\([\d ]{2}\) [a ][\d ]-[\d ]\.$/);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
