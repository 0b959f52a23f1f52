import { highlightCode, Static } from "cellwork";
import { runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";
import { loadPack } from "../packs/packs.ts";
import { TOKEN_STYLES } from "./tokens.ts";

test("a render that highlights runs again when the grammars arrive", async () => {
  expect(highlightCode("let", "ts").spans).toEqual([]);
  class Code extends Static {
    override render() {
      return highlightCode("let a", "ts");
    }
  }
  const pilot = await runWidgets(new Code());
  expect(pilot.cell(0, 0).color).not.toBe(pilot.cell(4, 0).color);
});

test.each([
  [
    "ts",
    "const a: Size = f('x'); // y",
    { const: "keyword", Size: "type", f: "function", "'x'": "string", "// y": "comment" },
  ],
  ["Python", "def f(): return 1", { def: "keyword", f: "function", 1: "number" }],
  ["json", '{"a": true}', { '"a"': "key", true: "boolean" }],
  ["tcss", "Label { width: 3; }", { Label: "tag", width: "key", 3: "number" }],
  ["md", "a `b` **c**", { b: "code", c: "bold" }],
])("%s", async (language, code, kinds) => {
  await loadPack("grammars");
  const { plain, spans } = highlightCode(code, language);
  const styles = Object.fromEntries(spans.map(({ start, end, style }) => [plain.slice(start, end), style]));
  expect(plain).toBe(code);
  for (const [text, kind] of Object.entries(kinds)) expect(styles[text], text).toBe(TOKEN_STYLES[kind]);
});

test("an unknown language stays plain", () => {
  for (const language of ["cobol", "", "constructor"]) expect(highlightCode("let a", language).spans).toEqual([]);
});
