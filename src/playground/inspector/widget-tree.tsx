import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { select, useInspector } from "./store.ts";

const ROW_HEIGHT = 22;
const EXTRA_ROWS = 60;

/** The app's widgets. Only the rows near the view are in the page. */
export function WidgetTree(): ReactElement {
  const nodes = useInspector((state) => state.nodes);
  const selected = useInspector((state) => state.selected);
  const tree = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const current = nodes.findIndex(({ path }) => path === selected);
  const first = Math.max(0, Math.min(topRow, nodes.length) - EXTRA_ROWS);
  const shown = nodes.slice(first, topRow + 2 * EXTRA_ROWS);

  useEffect(() => {
    const element = tree.current;
    if (!element || current < 0) return;
    const top = current * ROW_HEIGHT;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT + 8 - element.clientHeight));
  }, [current]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const target = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: nodes.length - 1 }[event.key];
    if (event.key === "Escape") select(undefined);
    if (target === undefined) return;
    event.preventDefault();
    select(nodes[target]?.path ?? selected);
  };

  return (
    <div
      ref={tree}
      className="widget-tree"
      role="tree"
      aria-label="Widgets"
      aria-activedescendant={shown.includes(nodes[current]) ? `widget-${selected}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setTopRow(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <div style={{ height: nodes.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
        {shown.map(({ path, type, id, classes, isShown }) => {
          const level = path.split("/").length;
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the tree takes the keys
            // biome-ignore lint/a11y/useFocusableInteractive: and keeps the focus
            <div
              key={path}
              id={`widget-${path}`}
              role="treeitem"
              aria-level={level}
              aria-selected={path === selected}
              data-hidden={!isShown}
              style={{ height: ROW_HEIGHT, paddingLeft: level * 14 - 4 }}
              onClick={() => select(path === selected ? undefined : path)}
            >
              {id === undefined ? type : `${type}#${id}`}
              <span className="muted">{classes.map((name) => `.${name}`).join("")}</span>
            </div>
          );
        })}
      </div>
    </div>
  );
}
