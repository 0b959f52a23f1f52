import { type ReactElement, useState } from "react";
import type { ValuePreview } from "../../sandbox/protocol.ts";
import "./value-view.css";

interface ValueViewProps {
  readonly value: ValuePreview;
  readonly name?: string;
}

/** A value of the app, which opens to show what it holds. A string with no name is shown bare. */
export function ValueView({ value: { kind, text, children }, name }: ValueViewProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const isBare = kind === "string" && name === undefined;
  const head = (
    <>
      {name !== undefined && <span className="value-name">{name}: </span>}
      <span data-kind={isBare ? undefined : kind}>{kind === "string" && !isBare ? JSON.stringify(text) : text}</span>
    </>
  );
  if (!children) return <div className="value">{head}</div>;
  return (
    <details className="value" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{head}</summary>
      {isOpen && children.map(([key, child], index) => <ValueView key={index} name={key} value={child} />)}
    </details>
  );
}
