import fc from "fast-check";
import { expect, test } from "vitest";
import { loadPack } from "../packs/packs.ts";
import { IncrementalHighlighter } from "./incremental.ts";

const pack = await loadPack("grammars");
const BLOCKS = `# Title\n\n${"word ".repeat(60)}*a*\nmore\n\n- one\n\n  two \`c\`\n\n> quote\n\n\`\`\`\ncode\n\n# no title\n\`\`\`\n\n`;

function highlighterOf(text: () => string, onRead = (_from: number) => {}) {
  const read = (from, to) => text().slice(from, to);
  const chunk = (from) => {
    onRead(from);
    return read(from, from + 500);
  };
  return new IncrementalHighlighter(pack, "markdown", () => ({ length: text().length, chunk, read }));
}

function tokensAround(highlighter, text, index) {
  const tokens = [];
  let from = text.lastIndexOf("\n", Math.max(0, index - 1200)) + 1;
  for (const line of text.slice(from, index + 1200).split("\n")) {
    while (!highlighter.advanceTo(from + line.length));
    highlighter.forEachToken(from, from + line.length, (...token) => tokens.push(token.join()));
    from += line.length + 1;
  }
  return tokens;
}

test("after edits anywhere in a long Markdown text, the tokens equal those of a fresh parse", () => {
  let text = BLOCKS.repeat(200);
  const highlighter = highlighterOf(() => text);
  const inserts = fc.constantFrom("", "x", "\n", "\n\n", "\n```\n", "\n===\n", "\n- ", "\n    ", "*");
  const edits = fc.tuple(fc.nat(text.length), fc.nat(5), inserts, fc.constantFrom(0, 1, 4, 400));
  let from = 0;
  for (const [place, kind, insert, removed] of fc.sample(edits, { seed: 3, numRuns: 120, unbiased: true })) {
    from = Math.min(text.length - removed, kind < 2 ? place : Math.max(0, from - removed));
    text = text.slice(0, from) + insert + text.slice(from + removed);
    highlighter.changed(from, from + removed, from + insert.length);
    if (kind === 5) continue;
    const fresh = highlighterOf(() => text);
    for (const index of [from, place % text.length])
      expect(tokensAround(highlighter, text, index)).toEqual(tokensAround(fresh, text, index));
  }
});

test("typing at the end of a long Markdown text reads only its last blocks", () => {
  let [text, first] = [BLOCKS.repeat(200), 0];
  const highlighter = highlighterOf(
    () => text,
    (from) => (first = Math.min(first, from)),
  );
  while (!highlighter.advanceTo(text.length));
  first = text.length;
  for (const key of "# a\n") {
    text += key;
    highlighter.changed(text.length - 1, text.length - 1, text.length);
    expect(highlighter.advanceTo(text.length)).toBe(true);
  }
  expect(text.length - first).toBeLessThan(1000);
});
