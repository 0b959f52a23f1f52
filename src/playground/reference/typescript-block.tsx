import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import type { ReactElement } from "react";
import { CodeBlock, type Piece } from "./code.tsx";

const typescript = parser.configure({ dialect: "ts" });
const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "code-keyword" },
  { tag: tags.string, class: "code-string" },
  { tag: [tags.number, tags.bool], class: "code-number" },
  { tag: [tags.className, tags.typeName], class: "code-type" },
  { tag: tags.comment, class: "code-comment" },
]);

export function TypeScriptBlock({ code }: { readonly code: string }): ReactElement {
  const pieces: Piece[] = [];
  highlightTree(typescript.parse(code), highlighter, (start, end, classes) => {
    pieces.push({
      start,
      end,
      shown: (
        <span key={start} className={classes}>
          {code.slice(start, end)}
        </span>
      ),
    });
  });
  return <CodeBlock code={code} pieces={pieces} />;
}
