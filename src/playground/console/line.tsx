import { CircleX, Send, TriangleAlert } from "lucide-react";
import { memo, type ReactElement } from "react";
import type { TracedMessage } from "../../sandbox/channels/console.ts";
import type { LogEntry } from "../../sandbox/log.ts";
import { LocationLink } from "../run/location-link.tsx";
import type { ConsoleLine, LineContent } from "./store.ts";
import { Stack, ValueView } from "./value-view.tsx";

const ICONS: Partial<Record<LogEntry["level"], ReactElement>> = {
  warning: <TriangleAlert role="img" aria-label="Warning" aria-hidden={false} />,
  error: <CircleX role="img" aria-label="Error" aria-hidden={false} />,
};

/** What the filter searches. */
export function textOf(content: LineContent): string {
  if (content.type === "note") return content.text;
  if (content.type === "trace") return [content.name, content.message.text, ...content.path].join(" ");
  return [...content.values.map(({ text }) => text), ...(content.table?.flat() ?? []), content.location?.file].join(
    " ",
  );
}

function Table({ rows: [headings = [], ...rows] }: { readonly rows: readonly string[][] }): ReactElement {
  return (
    <div className="console-table-box">
      <table className="console-table">
        <thead>
          <tr>
            {headings.map((heading, index) => (
              <th key={index}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Log({
  entry: { values, location, stack, table, depth = 0, isHeading },
}: {
  readonly entry: LogEntry;
}): ReactElement {
  return (
    <>
      <div className="console-values" data-heading={isHeading} style={{ marginLeft: 16 * depth }}>
        {table && <Table rows={table} />}
        {values.map((value, index) => (
          <ValueView key={index} value={value} />
        ))}
        <Stack frames={stack} />
      </div>
      {location && <LocationLink location={location} />}
    </>
  );
}

function Trace({ traced: { name, message, path, wasStopped } }: { readonly traced: TracedMessage }): ReactElement {
  return (
    <div className="console-values">
      <ValueView value={{ ...message, text: message.text === "{}" ? name : `${name} ${message.text}` }} />
      <span className="value muted">
        {path.join(" → ")}
        {wasStopped && <b> (stopped)</b>}
      </span>
    </div>
  );
}

export const Line = memo(function Line({ line: { count, content } }: { readonly line: ConsoleLine }): ReactElement {
  if (content.type === "note") return <p className="tool-note">{content.text}</p>;
  const isLog = content.type === "log";
  return (
    <div className="console-line" data-level={isLog ? content.level : "trace"}>
      {isLog ? ICONS[content.level] : <Send role="img" aria-label="Message" aria-hidden={false} />}
      {count > 1 && <span className="badge">{count}</span>}
      {isLog ? <Log entry={content} /> : <Trace traced={content} />}
    </div>
  );
});
