import type { ReactElement, ReactNode } from "react";
import { PROPERTIES } from "../../framework/tcss/properties.ts";
import { classify } from "../editor/tcss/roles.ts";
import { openReference } from "./store.ts";

/** A stretch of code and what to show for it. */
export interface Piece {
  readonly start: number;
  readonly end: number;
  readonly shown: ReactNode;
}

/** A link to the page of a built-in widget or a TCSS property. */
export function PageLink({ name }: { readonly name: string }): ReactElement {
  return (
    <button type="button" className="link" onClick={() => openReference(name)}>
      {name}
    </button>
  );
}

/** A block of code, with `pieces` (in order) in place of their stretches. */
export function CodeBlock({
  code,
  pieces,
}: {
  readonly code: string;
  readonly pieces: readonly Piece[];
}): ReactElement {
  const parts = pieces.flatMap(({ start, shown }, at) => [code.slice(pieces[at - 1]?.end ?? 0, start), shown]);
  return (
    <pre className="reference-code">
      {parts}
      {code.slice(pieces.at(-1)?.end ?? 0)}
    </pre>
  );
}

/** Highlighted TCSS, whose properties link to their pages. */
export function TcssBlock({ code }: { readonly code: string }): ReactElement {
  const pieces = classify(code).tokens.map(({ start, end, role, text }) => {
    const isLink = role === "property" && PROPERTIES.has(text);
    const shown = isLink ? (
      <PageLink key={start} name={text} />
    ) : (
      <span key={start} className={`code-${role}`}>
        {text}
      </span>
    );
    return { start, end, shown };
  });
  return <CodeBlock code={code} pieces={pieces} />;
}
