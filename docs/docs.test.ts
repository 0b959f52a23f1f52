import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { BUILTIN_THEMES, parseStylesheet } from "cellwork";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { typeErrors } from "../scripts/user-types.ts";

const ROOT = join(import.meta.dirname, "..");
const markdown = new MarkdownIt();
const tokensOf = (path) => markdown.parse(readFileSync(join(ROOT, path), "utf8"), {});
const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md") && existsSync(join(ROOT, path)))
  .map((path) => ({ path, tokens: tokensOf(path) }));

/** `line` is that of the opening fence. */
const blocks = (...languages) =>
  pages.flatMap(({ path, tokens }) =>
    tokens
      .filter(({ type, info }) => type === "fence" && languages.includes(info.trim().split(" ")[0]))
      .map(({ content, map }) => ({ page: path, line: map[0] + 1, text: content })),
  );

test("every ts block compiles", async () => {
  const files = {};
  for (const { page, line, text } of blocks("ts")) {
    // A block that starts with a comment such as `// app.ts` can be imported by the others on its page.
    const name = /^\/\/ ([\w./-]+\.ts)\b/.exec(text)?.[1];
    const path = name && !files[`${page}/${name}`] ? `${page}/${name}` : `${page}/line-${line}.ts`;
    // The padding makes the compiler's line numbers those of the page.
    files[path] = `${"\n".repeat(line)}${text}\nexport {};\n`;
  }
  expect(Object.keys(files).length).toBeGreaterThan(10);
  const misuse = 'import { Button } from "cellwork";\nnew Button("Go", { variant: "loud" });';
  const errors = (await typeErrors({ ...files, "misuse.ts": misuse }, ["node"])).trim().split(/\n(?! )/);
  expect(errors).toEqual([expect.stringMatching(/^misuse\.ts\(2,/)]);
});

test("every tcss block parses", () => {
  expect(blocks("tcss")).not.toEqual([]);
  for (const { page, line, text } of blocks("tcss")) {
    const faults = parseStylesheet(text, BUILTIN_THEMES[0].variables).diagnostics.filter(
      ({ severity }) => severity === "error",
    );
    expect(faults, `${page}:${line}`).toEqual([]);
  }
});

test("relative links lead to a file, and to a heading in it", () => {
  const anchorsOf = (path) =>
    tokensOf(path)
      .filter((_token, at, all) => all[at - 1]?.type === "heading_open")
      .map(({ content }) =>
        content
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, "")
          .replaceAll(" ", "-"),
      );
  const links = pages.flatMap(({ path, tokens }) =>
    tokens
      .flatMap(({ children }) => children ?? [])
      .map((token) => token.attrGet("href") ?? token.attrGet("src"))
      .filter((target) => target && !/^\w+:/.test(target))
      .map((target) => ({ page: path, target: decodeURI(target) })),
  );
  const broken = links.filter(({ page, target }) => {
    const [file, anchor] = target.split("#");
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, path)) || (anchor && path.endsWith(".md") && !anchorsOf(path).includes(anchor));
  });
  expect(links).not.toEqual([]);
  expect(broken).toEqual([]);
});
