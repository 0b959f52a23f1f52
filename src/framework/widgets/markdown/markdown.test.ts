import { Label, Markdown, MarkdownBlock } from "cellwork";
import { runWidgets } from "cellwork/testing";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { fingerprint, GrowingDocument, toAnchors } from "./parse.ts";

const shown = (pilot) => pilot.rows().map((row) => row.trimEnd());

test("draws tables, which wrap when narrow", async () => {
  const pilot = await runWidgets(new Markdown("| Name | N |\n|---|--:|\n| one *two* three | 100 |"), { size: [29, 6] });
  expect(shown(pilot)).toEqual([
    "  ┌─────────────────┬─────┐",
    "  │ Name            │   N │",
    "  ├─────────────────┼─────┤",
    "  │ one two three   │ 100 │",
    "  └─────────────────┴─────┘",
    "",
  ]);
  await pilot.resize(22, 7);
  expect(shown(pilot)).toEqual([
    "  ┌──────────┬─────┐",
    "  │ Name     │   N │",
    "  ├──────────┼─────┤",
    "  │ one two  │ 100 │",
    "  │ three    │     │",
    "  └──────────┴─────┘",
    "",
  ]);
});

test("draws fences in colour, and never reads text as markup", async () => {
  const pilot = await runWidgets(new Markdown("[b]x[/b]  \ny\n\n```ts\nconst a = [b];\n```\n\n9. a\n10. b"), {
    size: [24, 10],
  });
  expect(shown(pilot)).toEqual(["  [b]x[/b]", "  y", "", "", "    const a = [b];", "", "", "    9. a", "   10. b", ""]);
  expect(pilot.cell(4, 4).color).not.toBe(pilot.cell(12, 4).color);
});

test("reports links, opens web ones and scrolls to anchors", async () => {
  const [opened, clicked] = [[], []];
  const source = `[web](https://example.com/a%20b) [file](<a "b".md>) [down](#the-end)\n\n${"text\n\n".repeat(9)}### The end!\n\n${"more\n\n".repeat(9)}`;
  const markdown = new Markdown(source);
  const pilot = await runWidgets(markdown, { size: [30, 4], openUrl: (url) => opened.push(url) });
  pilot.app.on(Markdown.LinkClicked, ({ href }) => clicked.push(href));
  for (const x of [2, 6, 11]) await pilot.click([x, 0]);
  expect(clicked).toEqual(["https://example.com/a%20b", 'a "b".md', "#the-end"]);
  expect(opened).toEqual(["https://example.com/a%20b"]);
  expect(shown(pilot).slice(0, 2).join()).toContain("The end!");
  expect(markdown.gotoAnchor("nowhere")).toBe(false);
  expect(toAnchors(["Hello, Wörld", "hello wörld"])).toEqual(["hello-wörld", "hello-wörld-1"]);
});

test("update replaces, and append keeps the blocks that have not changed", async () => {
  const markdown = new Markdown("old");
  const pilot = await runWidgets(markdown, { size: [20, 7] });
  await markdown.update("### Title\n\nsome **bo");
  const [heading] = markdown.children;
  await markdown.append("ld**\n\n- item");
  await pilot.pause();
  expect(shown(pilot)).toEqual(["", "  Title", "", "  some bold", "", "  • item", ""]);
  expect(markdown.children[0]).toBe(heading);
  expect(markdown.tableOfContents).toEqual([[3, "Title", heading.id]]);
  await markdown.recompose();
  expect(markdown.children).toHaveLength(3);
  await markdown.remove();
  await pilot.app.mount(markdown);
  await pilot.pause();
  expect([markdown.children.length, shown(pilot)[3]]).toEqual([3, "  some bold"]);
});

test("a stream parses once a frame, and loses nothing", async () => {
  let parses = 0;
  const parserFactory = (usual) => ({ parse: (...args) => ++parses && usual.parse(...args) });
  const markdown = new Markdown({ parserFactory });
  const pilot = await runWidgets(markdown, { size: [20, 2] });
  const stream = Markdown.getStream(markdown);
  for (const letter of "one *two*") void stream.write(letter);
  await pilot.pause();
  expect([shown(pilot)[0], parses]).toEqual(["  one two", 2]);
  void stream.write("!");
  await stream.stop();
  expect(markdown.source).toBe("one *two*!");
  await expect(stream.write("late")).rejects.toThrow(/stopped/);
});

test("a document parses the same in pieces as in one", () => {
  const parser = new MarkdownIt({ html: true, linkify: true });
  const line = fc.constantFrom(
    "",
    "",
    "text",
    "# H",
    "- a",
    "  - b",
    "1. c",
    "2. d",
    "> q",
    "```",
    "===",
    "---",
    "|a|b|",
    "|-|-|",
    "    code",
    "[r]",
    "[r]: /to",
    '"title"',
    "<div>",
  );
  const property = fc.property(
    fc.array(line, { maxLength: 16, size: "max" }),
    fc.integer({ min: 1, max: 6 }),
    (lines, step) => {
      const source = lines.join("\n");
      const [whole, grown] = [new GrowingDocument(parser), new GrowingDocument(parser)];
      whole.read(source, false);
      for (let end = step; end < source.length + step; end += step) grown.read(source.slice(0, end), true);
      expect(grown.nodes.map(fingerprint)).toEqual(whole.nodes.map(fingerprint));
    },
  );
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test("a subclass can draw blocks itself", async () => {
  class Shout extends MarkdownBlock {
    render() {
      return this.text.toUpperCase();
    }
  }
  class Custom extends Markdown {
    getBlockClass(name) {
      return name === "paragraph_open" ? Shout : super.getBlockClass(name);
    }
    unhandledToken(token) {
      return new Label(token.type);
    }
  }
  const pilot = await runWidgets(new Custom("hi\n\n<div>"), { size: [20, 2] });
  expect(shown(pilot)).toEqual(["  HI", "  html_block"]);
});
