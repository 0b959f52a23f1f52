// Lesson Markdown may come from anyone. It becomes React elements from a fixed list, never HTML.
import MarkdownIt from "markdown-it";
import { createElement, type ReactElement, type ReactNode, useMemo } from "react";
import { setLayout } from "../../layout/store.ts";
import { useProject } from "../../project/workspace.ts";
import { CodeBlock, TcssBlock } from "../../reference/code.tsx";
import { TypeScriptBlock } from "../../reference/typescript-block.tsx";
import { LONGEST_TEXT } from "../format/markdown.ts";
import { lessonId } from "../format/workshop.ts";
import "../../reference/reference.css";

const markdown = new MarkdownIt({ html: false, linkify: true });
type Token = ReturnType<typeof markdown.parse>[number];

const TAGS = new Set("p ul ol li blockquote em strong s table thead tbody tr th td".split(" "));
/** The lesson's title is the h2. */
const HEADINGS: Readonly<Record<string, string>> = { h1: "h3", h2: "h3", h3: "h4", h4: "h5", h5: "h5", h6: "h5" };
const DEEPEST = 40;
const LONGEST_HIGHLIGHTED = 20_000;

/** The name of an open file leads to it. */
function InlineCode({ text }: { readonly text: string }): ReactElement {
  const isFile = useProject(({ files }) => Object.hasOwn(files, text));
  if (!isFile) return <code>{text}</code>;
  const open = (): void => {
    useProject.getState().openFile(text);
    setLayout({ activePane: "editor" });
  };
  return (
    <button type="button" className="link" title={`Open ${text}`} onClick={open}>
      <code>{text}</code>
    </button>
  );
}

function codeBlock({ info, content }: Token): ReactElement {
  const code = content.replace(/\n$/, "");
  const language = code.length > LONGEST_HIGHLIGHTED ? "" : info.trim();
  if (/^(ts|typescript|js|javascript|json)\b/i.test(language)) return <TypeScriptBlock code={code} />;
  return /^t?css\b/i.test(language) ? <TcssBlock code={code} /> : <CodeBlock code={code} pieces={[]} />;
}

function linkProps(href: string, address: string | undefined): object | undefined {
  if (/^(https?:\/\/|mailto:)/i.test(href)) return { href, target: "_blank", rel: "noopener noreferrer" };
  if (/^#(tutorial|example)(\/|$)/.test(href)) return { href };
  const [, folder] = /^(?:\.\.?\/)?([^/:#?]+)\/lesson\.md$/.exec(markdown.normalizeLinkText(href)) ?? [];
  return folder && address ? { href: `#${address}/${lessonId(folder)}` } : undefined;
}

function enclose(token: Token, children: ReactNode[], address: string | undefined): ReactNode {
  const link = token.tag === "a" && linkProps(String(token.attrGet("href")), address);
  if (link) return createElement("a", link, ...children);
  const tag = HEADINGS[token.tag] ?? (TAGS.has(token.tag) && !token.hidden ? token.tag : "span");
  const start = token.attrGet("start");
  return createElement(tag, start === null ? null : { start: Number(start) }, ...children);
}

function leaf(token: Token): ReactNode {
  if (token.type === "fence" || token.type === "code_block") return codeBlock(token);
  if (token.type === "code_inline") return <InlineCode text={token.content} />;
  if (token.type === "hr") return <hr />;
  if (token.type === "hardbreak") return <br />;
  // An image gives its description: fetching it would tell its server who is reading.
  return token.type === "softbreak" ? " " : token.content || undefined;
}

function render(tokens: readonly Token[], address: string | undefined): ReactNode[] {
  const open: { token?: Token; children: ReactNode[] }[] = [{ children: [] }];
  let depth = 0;
  for (const token of tokens.flatMap((each) => (each.type === "inline" ? (each.children ?? []) : each))) {
    depth += token.nesting;
    if (token.nesting === 1 && depth <= DEEPEST) open.push({ token, children: [] });
    const closed = token.nesting === -1 && depth < DEEPEST ? open.pop() : undefined;
    const { children } = open[open.length - 1];
    if (closed?.token) children.push(enclose(closed.token, closed.children, address));
    else if (token.nesting === 0) children.push(leaf(token));
  }
  return open[0].children;
}

interface ProseProps {
  readonly text: string;
  /** The workshop's address, for links between its lessons. */
  readonly address?: string;
}

export function Prose({ text, address }: ProseProps): ReactElement {
  return useMemo(
    () =>
      createElement(
        "div",
        { className: "lesson-prose" },
        ...render(markdown.parse(text.slice(0, LONGEST_TEXT), {}), address),
      ),
    [text, address],
  );
}
