import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import type { ValuePreview } from "../../sandbox/log.ts";
import type { StackFrame } from "../../sandbox/problem.ts";
import { LocationLink } from "../run/location-link.tsx";
import { expandValue } from "./expand.ts";
import "./value-view.css";

interface ValueViewProps {
  readonly value: ValuePreview;
  readonly name?: string;
  /** Whether a string is in quotes. By default, only one with a name is. */
  readonly isQuoted?: boolean;
}

interface MoreProps {
  readonly ticket: number;
  /** The text of the button that asks for it. Without one, it is asked for at once. */
  readonly label?: string;
  readonly children: (value: ValuePreview) => ReactNode;
}

/** What a preview left out, once the app has sent it. */
function More({ ticket, label, children }: MoreProps): ReactNode {
  const [isWanted, setWanted] = useState(label === undefined);
  const [answer, setAnswer] = useState<{ value: ValuePreview | undefined }>();
  useEffect(() => {
    if (isWanted) void expandValue(ticket).then((value) => setAnswer({ value }));
  }, [isWanted, ticket]);
  if (answer) return answer.value ? children(answer.value) : <span className="muted"> (no longer available)</span>;
  if (label === undefined) return null;
  return (
    <button type="button" className="link value-more" onClick={() => setWanted(true)}>
      {label}
    </button>
  );
}

function Contents({ value: { children, more } }: ValueViewProps): ReactElement {
  return (
    <>
      {children?.map(([key, child], index) => (
        <ValueView key={index} name={key} value={child} />
      ))}
      {more !== undefined && (
        <More key={more} ticket={more} label={children && "Show more"}>
          {(rest) => <Contents value={rest} />}
        </More>
      )}
    </>
  );
}

function Text({ value: { text, more }, isQuoted }: ValueViewProps): ReactElement {
  return (
    <>
      {isQuoted ? JSON.stringify(text).slice(1, -1) : text}
      {more !== undefined && (
        <More key={more} ticket={more} label="Show more">
          {(rest) => <Text value={rest} isQuoted={isQuoted} />}
        </More>
      )}
    </>
  );
}

export function Stack({ frames }: { readonly frames: readonly StackFrame[] | undefined }): ReactNode {
  return frames?.map((frame, index) => (
    <div key={index} className="value value-frame">
      at {frame.name && `${frame.name} `}
      <LocationLink location={frame} />
    </div>
  ));
}

/** A value of the app, which opens to show what it holds. */
export function ValueView({ value, name, isQuoted = name !== undefined }: ValueViewProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const { kind, text, children, more, stack } = value;
  const label = name !== undefined && <span className="value-name">{name}: </span>;
  if (kind === "string") {
    const quote = isQuoted && '"';
    return (
      <div className="value">
        {label}
        <span data-kind={isQuoted ? kind : undefined}>
          {quote}
          <Text value={value} isQuoted={isQuoted} />
          {quote}
        </span>
      </div>
    );
  }
  if (kind === "getter" && more !== undefined) {
    return (
      <div className="value value-getter">
        {label}
        <More key={more} ticket={more} label="Run the getter">
          {(result) => <ValueView value={result} isQuoted />}
        </More>
      </div>
    );
  }
  const head = (
    <>
      {label}
      <span data-kind={kind}>{text}</span>
    </>
  );
  const whole =
    children || more !== undefined ? (
      <details className="value" onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>{head}</summary>
        {isOpen && <Contents value={value} />}
      </details>
    ) : (
      <div className="value">{head}</div>
    );
  if (!stack?.length) return whole;
  return (
    <div className="value value-error">
      {whole}
      <Stack frames={stack} />
    </div>
  );
}
