import MarkdownIt from "markdown-it";

export interface Page {
  id: string;
  title: string;
  source: string;
}

/** New users need these first; the rest follow by title. */
const FIRST = ["getting-started", "playground", "guide", "porting", "projects", "embedding"];

const markdown = new MarkdownIt({ html: false });

/** `sources` maps paths such as `…/docs/porting.md` to their Markdown. */
export function toPages(sources: Record<string, string>): Page[] {
  const rank = ({ id }: Page): number => (FIRST.includes(id) ? FIRST.indexOf(id) : FIRST.length);
  return Object.entries(sources)
    .map(([path, source]) => {
      const id = path.replace(/^.*?\/docs\/|\.md$/g, "");
      return { id, source, title: /^# (.+)$/m.exec(source)?.[1]?.replaceAll("`", "") ?? id };
    })
    .sort((a, b) => rank(a) - rank(b) || a.title.localeCompare(b.title));
}

/** The place, such as `projects#links`, that a link on `page` leads to, if it is in the manual. */
function placeOf(href: string, page: Page, pages: readonly Page[]): string | undefined {
  const { pathname, hash } = new URL(href, `file:///docs/${page.id}.md`);
  const target = pages.find(({ id }) => pathname === `/docs/${id}.md`);
  return target && target.id + decodeURIComponent(hash);
}

/** Raw HTML stays text. Links within the manual get `data-place`, and headings `data-anchor`. */
export function renderPage(page: Page, pages: readonly Page[]): string {
  const tokens = markdown.parse(page.source, {});
  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open") {
      const words = tokens[index + 1]?.content.toLowerCase() ?? "";
      token.attrSet("data-anchor", words.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-"));
    }
    for (const child of token.children ?? []) {
      // Pictures and source files are not part of the site.
      if (child.type === "image") child.type = "text";
      if (child.type !== "link_open") continue;
      const href = String(child.attrGet("href"));
      if (/^([a-z]+:|\/\/)/i.test(href)) {
        child.attrSet("target", "_blank");
        child.attrSet("rel", "noopener");
        continue;
      }
      const place = placeOf(href, page, pages);
      child.attrs = place
        ? [
            ["href", "#"],
            ["data-place", place],
          ]
        : [];
    }
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}
