import { expect, test } from "vitest";
import { renderPage, toPages } from "./manual.ts";

test("raw HTML stays text, and links within the manual stay in it", () => {
  const source = "# Zoo\n<script>x</script> [a](porting.md#state) [b](../src/x.ts) [c](https://example.org)";
  const pages = toPages({ "../docs/zoo.md": source, "../docs/porting.md": "# Porting" });
  expect(pages.map(({ title }) => title)).toEqual(["Porting", "Zoo"]);
  expect(renderPage(pages[1], pages)).toBe(
    '<h1 data-anchor="zoo">Zoo</h1>\n<p>&lt;script&gt;x&lt;/script&gt; <a href="#" data-place="porting#state">a</a> <a>b</a> ' +
      '<a href="https://example.org" target="_blank" rel="noopener">c</a></p>\n',
  );
});
