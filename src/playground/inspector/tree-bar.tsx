import { SquareDashedMousePointer } from "lucide-react";
import type { KeyboardEvent, ReactElement } from "react";
import { parseSelectors } from "../../framework/tcss/selector.ts";
import { MOST_NODES } from "../../sandbox/channels/inspector.ts";
import { IconButton } from "../ui/button.tsx";
import { select, setPicking, useInspector } from "./store.ts";

function faultIn(query: string): string | undefined {
  try {
    if (query.trim()) parseSelectors(query);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function setQuery(query: string): void {
  const search = query.trim() && !faultIn(query) ? query : undefined;
  useInspector.setState(search ? { query, search, collapsed: new Set() } : { query, search, matches: undefined });
}

/** Enter goes from match to match, and with Shift backwards. */
function onSearchKey(event: KeyboardEvent): void {
  const { matches = [], selected } = useInspector.getState();
  const keys = [...matches];
  if (event.key === "Enter" && keys.length > 0) {
    const at = keys.indexOf(selected as number);
    select(event.shiftKey ? keys.at(Math.max(0, at) - 1) : keys[(at + 1) % keys.length]);
  } else if (event.key === "ArrowDown") {
    if (keys.length > 0 && !keys.includes(selected as number)) select(keys[0]);
    document.querySelector<HTMLElement>(".widget-tree")?.focus();
  } else return;
  event.preventDefault();
}

export function TreeBar(): ReactElement {
  const isPicking = useInspector((state) => state.isPicking);
  const query = useInspector((state) => state.query);
  const count = useInspector((state) => state.matches?.size);
  const isCut = useInspector((state) => state.tree.nodes.length === MOST_NODES);
  const fault = faultIn(query);
  const note = isPicking
    ? "Click a widget in the terminal. Escape cancels."
    : isCut && `Only the first ${MOST_NODES.toLocaleString("en")} widgets are listed.`;
  return (
    <>
      <div className="inspector-bar">
        <IconButton
          small
          label="Pick a widget in the terminal"
          icon={<SquareDashedMousePointer />}
          aria-pressed={isPicking}
          onClick={() => setPicking(!isPicking)}
        />
        <input
          type="search"
          className="input"
          aria-label="Find by selector"
          aria-invalid={fault !== undefined}
          aria-describedby="inspector-search-note"
          placeholder="Find: Button, #id, .class"
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={onSearchKey}
        />
        <span className="muted" role="status">
          {count !== undefined && `${count.toLocaleString("en")} found`}
        </span>
      </div>
      <p id="inspector-search-note" className={fault ? "inspector-fault" : "inspector-note"} role="status">
        {fault ?? note}
      </p>
    </>
  );
}
