import fc from "fast-check";
import { expect, test } from "vitest";
import { Content } from "./content.ts";
import { escape as escapeMarkup, MarkupError, parseMarkup } from "./markup.ts";

const spans = (markup) => {
  const { text, spans } = parseMarkup(markup);
  return spans.map(({ start, end, style }) => [text.slice(start, end), style]);
};

test("tags nest, overlap and close by any spelling", () => {
  expect(spans("[b]a [i]b[/bold] c[/] [$accent on red 50%]d")).toEqual([
    ["a b", "b"],
    ["b c", "i"],
    ["d", "$accent on red 50%"],
  ]);
});

test("links and actions may hold brackets and spaces", () => {
  expect(spans(`[@click=app.add([1, 2], 'a] b')]x[/] [link="https://example.com/?a[]=1"]y[/link]`)).toEqual([
    ["x", "@click=app.add([1, 2], 'a] b')"],
    ["y", 'link="https://example.com/?a[]=1"'],
  ]);
});

test.each(["[x] done", "[1, 2]", "a[0]", "[]", "[/etc/hosts]", "C:\\dir\\", "[unclosed"])(
  "%j is no markup and stays text",
  (text) => {
    expect(Content.fromMarkup(text).plain).toBe(text);
  },
);

test("a closing tag that closes nothing says where it is", () => {
  expect(() => parseMarkup("one\ntwo [/b]")).toThrow("[/b] has no open tag to close (markup line 2, column 5)");
});

test("placeholders are filled with text, never with markup", () => {
  const content = Content.fromMarkup("[b]$name[/] owes $5", { name: "[red]Al" });
  expect(content.plain).toBe("[red]Al owes $5");
  expect(content.spans).toEqual([{ start: 0, end: 7, style: "b" }]);
});

const soup = fc
  .array(
    fc.constantFrom(
      "[",
      "]",
      "\\",
      "/",
      "[/]",
      "[b]",
      "[/b]",
      "red",
      " on ",
      "a",
      "\n",
      "=",
      "'",
      "link",
      "(",
      ")",
      "日",
    ),
  )
  .map((parts) => parts.join(""));

test("escaped text comes out as it went in, also between tags", () => {
  fc.assert(
    fc.property(soup, (text) => {
      expect(Content.fromMarkup(escapeMarkup(text)).plain).toBe(text);
      expect(spans(`[b]<${escapeMarkup(text)}[/]`)).toEqual([[`<${text}`, "b"]]);
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test("markup either parses or fails with a place", () => {
  fc.assert(
    fc.property(soup, (markup) => {
      try {
        Content.fromMarkup(markup).toStrip();
      } catch (error) {
        expect(error).toBeInstanceOf(MarkupError);
        expect(markup.split("\n")[error.line - 1].slice(error.column - 1)).toMatch(/^\[\//);
      }
    }),
    { seed: 3, numRuns: 2000 },
  );
});
