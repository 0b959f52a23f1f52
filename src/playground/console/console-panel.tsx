import { Ban } from "lucide-react";
import { memo, type ReactElement, useLayoutEffect, useRef } from "react";
import { LocationLink } from "../run/location-link.tsx";
import { IconButton } from "../ui/button.tsx";
import { type ConsoleLine, clearConsole, useConsole } from "./store.ts";
import { ValueView } from "./value-view.tsx";
import "./console.css";

const Line = memo(function Line({ line }: { readonly line: ConsoleLine }): ReactElement {
  const { level, count, values, location, stack } = line;
  return (
    <div className="console-line" data-level={level}>
      {count > 1 && <span className="badge">{count}</span>}
      <div className="console-values">
        {values.map((value, index) => (
          <ValueView key={index} value={value} />
        ))}
        {stack?.map((frame, index) => (
          <div key={index} className="value console-frame">
            at {frame.name} <LocationLink location={frame} />
          </div>
        ))}
      </div>
      {location && <LocationLink location={location} />}
    </div>
  );
});

export default function ConsolePanel(): ReactElement {
  const lines = useConsole((state) => state.lines);
  const list = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(true);
  useLayoutEffect(() => {
    if (isAtEnd.current && lines.length > 0) list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [lines]);
  if (lines.length === 0) {
    return (
      <p className="empty">
        What the app writes with <code>console.log()</code> shows here.
      </p>
    );
  }
  return (
    <div className="console">
      <div
        ref={list}
        role="log"
        aria-label="Console output"
        aria-live="off"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must be reachable by keyboard
        tabIndex={0}
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
          isAtEnd.current = scrollTop + clientHeight >= scrollHeight - 8;
        }}
      >
        {lines.map((line) => (
          <Line key={line.id} line={line} />
        ))}
      </div>
      <IconButton small label="Clear the console" icon={<Ban />} onClick={clearConsole} />
    </div>
  );
}
