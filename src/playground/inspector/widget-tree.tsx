import { ChevronRight } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useLayoutEffect, useMemo, useRef, useState } from "react";
import { hover, select, setOpen, useInspector } from "./store.ts";
import { type Row, visibleRows } from "./tree-model.ts";

const ROW_HEIGHT = 22;
const INDENT = 12;
/** Rows this far beyond the view are in the page, so that scrolling shows no gap. */
const EXTRA_ROWS = 24;

interface TreeRowProps {
  readonly row: Row;
  readonly index: number;
  readonly isSelected: boolean;
  readonly isMatch: boolean | undefined;
  readonly forced: readonly string[] | undefined;
}

function TreeRow({ row, index, isSelected, isMatch, forced }: TreeRowProps): ReactElement {
  const { key, depth, type, id, classes, isShown } = row.node;
  const toggle = (): void => setOpen(key, !row.isOpen);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the tree takes the keys
    // biome-ignore lint/a11y/useFocusableInteractive: and keeps the focus
    <div
      id={`widget-${key}`}
      role="treeitem"
      aria-level={depth + 1}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-expanded={row.isOpen}
      aria-selected={isSelected}
      data-hidden={!isShown}
      data-match={isMatch}
      title={`${type}${id === undefined ? "" : `#${id}`}${classes}${isShown ? "" : " (not displayed)"}`}
      style={{ top: index * ROW_HEIGHT, paddingLeft: `min(${depth * INDENT}px, 60%)` }}
      onClick={(event) => ((event.target as Element).closest("svg") ? toggle() : select(key))}
      onDoubleClick={(event) => row.isOpen !== undefined && !(event.target as Element).closest("svg") && toggle()}
      onPointerMove={(event) => event.pointerType !== "touch" && hover(key)}
    >
      <ChevronRight aria-hidden />
      <span className="node-name">
        {type}
        {id !== undefined && <span className="node-id">#{id}</span>}
      </span>
      {forced && <span className="node-forced">:{forced.join(":")}</span>}
      <span className="muted">{classes}</span>
    </div>
  );
}

/** The app's widgets. Only the rows near the view are in the page. */
export function WidgetTree(): ReactElement {
  const tree = useInspector((state) => state.tree);
  const collapsed = useInspector((state) => state.collapsed);
  const matches = useInspector((state) => state.matches);
  const selected = useInspector((state) => state.selected);
  const forced = useInspector((state) => state.forced);
  const rows = useMemo(() => visibleRows(tree, collapsed, matches), [tree, collapsed, matches]);
  const current = useMemo(() => rows.findIndex(({ node }) => node.key === selected), [rows, selected]);
  const scroller = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const isFiltered = matches !== undefined;

  // Only for a new choice: rows that come and go must not pull the view back
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || current < 0) return;
    const top = current * ROW_HEIGHT;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight));
    setTopRow(Math.floor(element.scrollTop / ROW_HEIGHT));
  }, [selected, isFiltered]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const row: Row | undefined = rows[current];
    const page = Math.max(1, Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 1);
    const goTo = (key: number | undefined): void => {
      select(key);
      hover(key);
    };
    const move = (index: number): void => goTo(rows[Math.max(0, Math.min(rows.length - 1, index))]?.node.key);
    const action = {
      ArrowUp: () => move(current - 1),
      ArrowDown: () => move(current + 1),
      PageUp: () => move(current - page),
      PageDown: () => move(current + page),
      Home: () => move(0),
      End: () => move(rows.length),
      ArrowLeft: () => (row?.isOpen ? setOpen(row.node.key, false) : goTo(row?.parentKey ?? selected)),
      ArrowRight: () => (row?.isOpen === false ? setOpen(row.node.key, true) : row?.isOpen && move(current + 1)),
      Escape: () => goTo(undefined),
    }[event.key];
    if (!action || event.altKey || event.metaKey) return;
    event.preventDefault();
    action();
  };

  const first = Math.max(0, Math.min(topRow, rows.length) - EXTRA_ROWS);
  const end = Math.min(rows.length, topRow + Math.ceil(innerHeight / ROW_HEIGHT) + EXTRA_ROWS);
  const indexes = Array.from({ length: Math.max(0, end - first) }, (_unused, offset) => first + offset);
  // A screen reader needs the chosen row, wherever the view is.
  if (current >= 0 && !indexes.includes(current)) indexes[current < first ? "unshift" : "push"](current);
  if (rows.length === 0) return <p className="empty">No widget matches.</p>;
  return (
    <div
      ref={scroller}
      className="widget-tree"
      role="tree"
      aria-label="Widgets"
      aria-activedescendant={current < 0 ? undefined : `widget-${selected}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setTopRow(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
      onPointerLeave={() => hover(undefined)}
      onBlur={() => hover(undefined)}
    >
      <div style={{ height: rows.length * ROW_HEIGHT }}>
        {indexes.map((index) => {
          const { key } = rows[index].node;
          const facts = { isSelected: key === selected, isMatch: matches?.has(key), forced: forced.get(key) };
          return <TreeRow key={key} row={rows[index]} index={index} {...facts} />;
        })}
      </div>
    </div>
  );
}
