import { Ban, ChevronDown } from "lucide-react";
import { type ReactElement, useDeferredValue, useEffect, useLayoutEffect, useMemo, useRef } from "react";
import { Button, IconButton, Switch } from "../ui/button.tsx";
import { Menu, MenuCheckItem, MenuSeparator } from "../ui/menu.tsx";
import { textFilter, toggled } from "./filter.ts";
import { FilterField } from "./filter-field.tsx";
import { Line, textOf } from "./line.tsx";
import { clearConsole, useConsole } from "./store.ts";
import { setTrace, useConsoleView, watchApp } from "./view.ts";
import { Workers } from "./workers.tsx";
import "./console.css";

const LEVELS = [
  ["debug", "Debug"],
  ["info", "Info"],
  ["warning", "Warnings"],
  ["error", "Errors"],
] as const;

const setView = useConsoleView.setState;
const keepOpen = (event: Event): void => event.preventDefault();

function ConsoleBar(): ReactElement {
  const { query, hiddenLevels, trace, showsWorkers, workerCount } = useConsoleView();
  const shown = LEVELS.filter(([level]) => !hiddenLevels.has(level));
  const levels =
    hiddenLevels.size === 0 ? "All levels" : shown.length === 1 ? `${shown[0][1]} only` : `${shown.length} levels`;
  return (
    <div className="tool-bar">
      <IconButton small label="Clear the console" icon={<Ban />} onClick={clearConsole} />
      <FilterField label="Filter the console" value={query} onChange={(query) => setView({ query })} />
      <Menu
        trigger={
          <Button small variant="ghost">
            {levels} <ChevronDown />
          </Button>
        }
      >
        {LEVELS.map(([level, title]) => (
          <MenuCheckItem
            key={level}
            checked={!hiddenLevels.has(level)}
            onSelect={keepOpen}
            onCheckedChange={() => setView({ hiddenLevels: toggled(hiddenLevels, level) })}
          >
            {title}
          </MenuCheckItem>
        ))}
        <MenuSeparator />
        <MenuCheckItem
          checked={trace.pointer}
          disabled={!trace.messages}
          onCheckedChange={(pointer) => setTrace({ pointer })}
        >
          Trace mouse movement too
        </MenuCheckItem>
      </Menu>
      <span className="spacer" />
      <Switch
        checked={trace.messages}
        title="Show each message, and where it bubbled"
        onChange={(messages) => setTrace({ messages })}
      >
        Trace messages
      </Switch>
      <Switch checked={showsWorkers} title="Show the running workers" onChange={(on) => setView({ showsWorkers: on })}>
        Workers {workerCount > 0 && <span className="badge">{workerCount}</span>}
      </Switch>
    </div>
  );
}

function Lines(): ReactElement {
  // Deferred, so that typing goes before drawing a flood.
  const { lines, dropped } = useDeferredValue(useConsole());
  const query = useConsoleView((view) => view.query);
  const hiddenLevels = useConsoleView((view) => view.hiddenLevels);
  const shown = useMemo(() => {
    const fits = textFilter(query);
    return lines.filter(
      ({ content }) =>
        !(content.type === "log" && hiddenLevels.has(content.level)) && (!query || fits(textOf(content))),
    );
  }, [lines, query, hiddenLevels]);
  const list = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(true);
  useLayoutEffect(() => {
    if (shown.length === 0) isAtEnd.current = true;
    else if (isAtEnd.current) list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [shown]);
  return (
    <>
      <div
        ref={list}
        className="console-lines"
        role="log"
        aria-label="Console output"
        aria-live="off"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must be reachable by keyboard
        tabIndex={0}
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
          isAtEnd.current = scrollTop + clientHeight >= scrollHeight - 8;
        }}
      >
        {lines.length === 0 && (
          <p className="empty">
            What the app writes with <code>console.log()</code> or <code>this.log()</code> shows here.
          </p>
        )}
        {dropped > 0 && <p className="tool-note">{dropped.toLocaleString("en")} earlier lines were dropped.</p>}
        {shown.map((line) => (
          <Line key={line.id} line={line} />
        ))}
      </div>
      {shown.length < lines.length && (
        <p className="tool-note">
          {lines.length - shown.length} hidden by the filter.{" "}
          <button type="button" className="link" onClick={() => setView({ query: "", hiddenLevels: new Set() })}>
            Show all
          </button>
        </p>
      )}
    </>
  );
}

export default function ConsolePanel(): ReactElement {
  const showsWorkers = useConsoleView((view) => view.showsWorkers);
  useEffect(watchApp, []);
  return (
    <>
      <ConsoleBar />
      {showsWorkers && <Workers />}
      <Lines />
    </>
  );
}
