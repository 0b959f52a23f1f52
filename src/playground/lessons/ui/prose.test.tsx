import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Prose } from "./prose.tsx";

const html = (text: string) => renderToStaticMarkup(<Prose text={text} address="lessons/oak" />).slice(26, -6);

test("renders structure, highlighted code and links between lessons", () => {
  expect(html("## A\n3. *b* [next](../02-Größe/lesson.md)")).toBe(
    '<h3>A</h3><ol start="3"><li><span><em>b</em> <a href="#lessons/oak/größe">next</a></span></li></ol>',
  );
  expect(html("```ts\nconst a = 1;\n```")).toContain('<span class="code-keyword">const</span>');
});

test("no mix of Markdown and HTML gives a script, an image or a link of another kind", () => {
  const pieces = fc.constantFrom(
    ...'<script>|<img src=x onerror=a>|![|[|](|)|]: |<|>|javascript:a|JaVa&#x53;cript:a|data:text/html,a|//a.test/b|https://a.test/|#v1.a|\n|\n\n|```|*| "t"'.split(
      "|",
    ),
  );
  const holds = (parts: string[]) => {
    for (const tag of html(parts.join("")).match(/<[^/][^>]*>/g) ?? [])
      expect(tag).toMatch(
        /^<(p|em|strong|span|code|ul|li|blockquote|br\/|hr\/|pre class="[\w-]+"|a href="https?:\/\/[^"]*" target="_blank" rel="noopener noreferrer")>$/,
      );
  };
  fc.assert(fc.property(fc.array(pieces, { minLength: 3, maxLength: 14 }), holds), { seed: 7, numRuns: 500 });
});

test("endless nesting is flattened", () => {
  expect(html(`${"*".repeat(2000)}a${"*".repeat(2000)}`).length).toBeLessThan(1000);
});
