import { Button, Content, TextArea, type TextAreaOptions, TextAreaTheme } from "cellwork";
import { ManualClock, runWidgets } from "cellwork/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { TextDocument } from "./document.ts";
import { WrappedDocument } from "./wrapped-document.ts";

async function start(text: string, options: TextAreaOptions = {}, size: [number, number] = [14, 5]) {
  const area = new TextArea(text, { compact: true, ...options });
  const pilot = await runWidgets(area, { size, css: "TextArea { padding: 0; }", clock: new ManualClock() });
  const rows = () => pilot.rows().map((row) => row.trimEnd());
  return { area, pilot, rows, press: (keys: string) => pilot.press(...keys.split(" ")) };
}

describe("editing", () => {
  test.each([
    ["end enter x", "  one two\nx\nthree", [1, 1]],
    ["home x end home home y", "y  xone two\nthree", [0, 1]],
    ["ctrl+right ctrl+shift+right delete", "  one\nthree", [0, 5]],
    ["end ctrl+w alt+delete", "  one three", [0, 6]],
    ["ctrl+k ctrl+k", "three", [0, 0]],
    ["end left ctrl+u", "o\nthree", [0, 0]],
    ["right ctrl+shift+k", "three", [0, 1]],
    ["ctrl+x end ctrl+v", "three  one two\n", [1, 0]],
    ["down f6 ctrl+c up ctrl+v", "  onethree two\nthree", [0, 10]],
    ["f7 a", "a", [0, 1]],
    ["end down up x", "  one twox\nthree", [0, 10]],
    ["a b c ctrl+z", "  one two\nthree", [0, 0]],
    ["a b enter c backspace ctrl+z ctrl+z ctrl+z ctrl+y", "ab\n  one two\nthree", [1, 0]],
    ["a ctrl+z b ctrl+y", "b  one two\nthree", [0, 1]],
  ])("%s", async (keys, text, cursor) => {
    const { area, press } = await start("  one two\nthree", {}, [30, 5]);
    await press(keys);
    expect([area.text, area.cursorLocation]).toEqual([text, cursor]);
  });

  test("a pause or a paste starts an undo step, and old steps are dropped", async () => {
    const { area, pilot, press } = await start("", { maxCheckpoints: 2 });
    await press("a");
    await pilot.pause(3);
    await press("b");
    await pilot.paste("c\nd");
    await press("ctrl+z");
    expect(area.text).toBe("ab");
    await press("ctrl+z ctrl+z");
    expect(area.text).toBe("a");
  });

  test("read-only stops the user but not code", async () => {
    const { area, pilot, press } = await start("a", { readOnly: true });
    area.insert("b");
    await press("x enter backspace ctrl+k ctrl+x ctrl+z");
    await pilot.paste("y");
    expect(area.text).toBe("ba");
  });

  test("without a cursor, the keys scroll", async () => {
    const { area, press } = await start("\n".repeat(20), { readOnly: true, showCursor: false });
    await press("down pagedown");
    expect([area.scrollY, area.cursorLocation]).toEqual([6, [0, 0]]);
  });

  test("edits from code keep the selection on its text, and the line breaks as they came", async () => {
    const { area } = await start("one\r\ntwo three");
    area.selection = { start: [1, 4], end: [1, 99] };
    expect(area.replace("a\nb\nc", [1, 1], [0, 1])).toEqual({ endLocation: [2, 1], replacedText: "ne\r\nt" });
    expect([area.text, area.selectedText]).toEqual(["oa\r\nb\r\ncwo three", "three"]);
    area.text = "new";
    area.undo();
    expect([area.text, area.cursorLocation]).toEqual(["new", [0, 0]]);
    expect(() => area.moveCursor(3 as never)).toThrow(/\[row, column\]/);
  });

  test("a code editor indents with Tab, and Escape leaves it", async () => {
    const area = TextArea.codeEditor("a");
    const pilot = await runWidgets([area, new Button()]);
    await pilot.press("right", "tab", "tab");
    area.indentType = "tabs";
    await pilot.press("tab", "escape");
    expect([area.text, area.hasFocus]).toEqual(["a       \t", false]);
  });

  test("the right arrow accepts a suggestion, and a placeholder shows while it is empty", async () => {
    const { area, pilot, rows, press } = await start("", { placeholder: "Say [b]hi" });
    expect(rows()[0]).toBe("Say hi");
    await press("h");
    area.suggestion = "ello";
    await press("e");
    expect([rows()[0], area.text]).toEqual(["hello", "he"]);
    await pilot.press("right");
    expect([area.text, area.suggestion]).toEqual(["hello", ""]);
  });

  test("the mouse places the cursor and selects, past tabs and wide characters", async () => {
    const { area, pilot, rows, press } = await start(
      "\t日本 x\nsecond",
      { showLineNumbers: true, lineNumberStart: 9 },
      [20, 3],
    );
    expect(rows()).toEqual([" 9      日本 x", "10  second", ""]);
    await pilot.drag([11, 0], [7, 1]);
    expect(area.selectedText).toBe("本 x\nsec");
    await pilot.doubleClick([5, 1]);
    expect(area.selectedText).toBe("second");
    await pilot.paste("👍🏽e\u0301");
    await press("left backspace");
    expect(area.document.getLine(1)).toBe("e\u0301");
  });
});

describe("wrapping", () => {
  test("it follows the width, and the cursor moves by rows", async () => {
    const { area, pilot, rows, press } = await start("one two three abcdefghijkl", {}, [10, 5]);
    expect(rows()).toEqual(["one two", "three", "abcdefghi", "jkl", ""]);
    await press("down end");
    expect(area.cursorLocation).toEqual([0, 13]);
    await pilot.resize(16, 3);
    expect(rows()).toEqual(["one two three", "abcdefghijkl", ""]);
    area.softWrap = false;
    await press("end");
    expect(rows()[0]).toBe("ee abcdefghijkl");
  });

  test("with an auto height, it grows with its rows", async () => {
    const { area, pilot } = await start("one two three four", {}, [10, 8]);
    area.styles.height = "auto";
    await pilot.press("enter");
    expect([area.size.height, area.scrollY]).toEqual([4, 0]);
  });

  test("random edits wrap as a fresh document does, and all can be undone", () => {
    const text = fc.string({
      unit: fc.constantFrom("a", "bc", " ", "\n", "\t", "日", "😀"),
      maxLength: 30,
      size: "max",
    });
    const location = fc.tuple(fc.nat(5), fc.nat(12));
    const edits = fc.array(fc.tuple(text, location, location));
    const property = fc.property(text, edits, fc.integer({ min: 1, max: 9 }), (initial, steps, width) => {
      const area = new TextArea(initial);
      const wrapped = new WrappedDocument(new TextDocument(initial), 4, width);
      const sections = (each) => Array.from({ length: each.height }, (_, y) => each.sectionAt(y));
      for (const [added, from, to] of steps) {
        const [top, bottom] = [from, to]
          .map((each) => area.clampVisitable(each))
          .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
        area.replace(added, from, to);
        wrapped.update(top[0], bottom[0], wrapped.document._replace(top, bottom, added).endLocation[0]);
        const fresh = new WrappedDocument(new TextDocument(area.text), 4, width);
        expect([sections(wrapped), wrapped.widest]).toEqual([sections(fresh), fresh.widest]);
      }
      const last = area.text;
      while (area.history.canUndo) area.undo();
      expect(area.text).toBe(initial);
      while (area.history.canRedo) area.redo();
      expect(area.text).toBe(last);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

describe("colours", () => {
  const [TEXT, KEYWORD, STRING, COMMENT] = ["#f8f8f2", "#f92672", "#e6db74", "#90908a"];

  test.each(["\n", "\r\n"])("highlighting follows edits across lines that end in %j", async (newline) => {
    const { area, pilot, press } = await start(`a;${newline}let b = 'c'`, {
      language: "typescript",
      theme: "monokai",
    });
    const colors = () => [0, 4, 9].map((x) => pilot.cell(x, 1).color);
    expect(colors()).toEqual([KEYWORD, TEXT, STRING]);
    area.insert("*/", area.document.end);
    await pilot.type("/*");
    expect(colors()).toEqual([COMMENT, COMMENT, COMMENT]);
    await press("ctrl+z");
    expect(colors()).toEqual([KEYWORD, TEXT, STRING]);
    area.language = undefined;
    await pilot.pause();
    expect(colors()).toEqual([TEXT, TEXT, TEXT]);
  });

  test.each([
    ["python", "\nimport a"],
    ["json", "\ntrue"],
    ["css", "\nLabel {}"],
    ["markdown", "\n# Title"],
  ])("%s is highlighted", async (language, text) => {
    const { pilot } = await start(text, { language });
    expect(pilot.cell(2, 1).color).not.toBe("#e0e0e0");
  });

  test("themes and languages can be added, and unknown ones are named", async () => {
    const { area, pilot } = await start("(a)\nb");
    expect(pilot.cell(2, 0).background).not.toBe(pilot.cell(1, 0).background);
    area.registerTheme(new TextAreaTheme({ name: "paper", baseStyle: "#000000 on #ffffff" }));
    area.registerLanguage("loud", (line) => Content.styled(line, "bold"));
    Object.assign(area, { theme: "paper", language: "loud" });
    await pilot.pause();
    expect(pilot.cell(0, 1)).toMatchObject({ color: "#000000", background: "#ffffff", bold: true });
    area.theme = "css";
    await pilot.pause();
    expect(pilot.cell(0, 1).background).toBe("#1e1e1e");
    expect(() => new TextArea({ theme: "monokay" })).toThrow(/Did you mean "monokai"/);
    expect(() => new TextArea({ language: "pyton" })).toThrow(/Did you mean "python"/);
  });

  test("a large document draws only the rows in view, and is highlighted to its end", async () => {
    const { area, pilot, press } = await start("let a = 1;\n".repeat(10_000), { language: "ts", theme: "monokai" });
    area.moveCursor(area.document.end);
    await pilot.waitFor(() => pilot.cell(0, 0).color === KEYWORD);
    const getLine = vi.spyOn(area, "getLine");
    await press("x");
    expect(getLine.mock.calls.length).toBeLessThanOrEqual(10);
    expect(pilot.cell(0, 0).color).toBe(KEYWORD);
  });
});
