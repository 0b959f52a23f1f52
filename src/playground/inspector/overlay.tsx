import { type CSSProperties, type MouseEvent, type ReactElement, useEffect } from "react";
import type { Box, Cell } from "../../sandbox/channels/inspector.ts";
import { useLayout } from "../layout/store.ts";
import { terminalElement, useTerminal } from "../terminal/terminal.ts";
import { ask, followApp } from "./connection.ts";
import { hover, select, setPicking, useInspector } from "./store.ts";
import "./overlay.css";

type Edges = Box["margin"];

const edgesOf = ({ x, y, width, height }: Box["region"]): Edges => ({
  top: y,
  right: x + width,
  bottom: y + height,
  left: x,
});

function shrink({ top, right, bottom, left }: Edges, by: Edges, factor: 1 | -1 = 1): Edges {
  const [x, y] = [Math.min(right, left + factor * by.left), Math.min(bottom, top + factor * by.top)];
  return {
    top: y,
    left: x,
    right: Math.max(x, right - factor * by.right),
    bottom: Math.max(y, bottom - factor * by.bottom),
  };
}

/** The margin, border, padding and content of a widget, in the terminal's cells. */
function Shade({ box }: { readonly box: Box }): ReactElement {
  const { columns, rows } = useTerminal();
  const { width, height } = box.region;
  const border = edgesOf(box.region);
  const margin = shrink(border, box.margin, -1);
  const padding = shrink(border, box.border);
  const content = shrink(padding, box.padding);
  const outline = ({ top, right, bottom, left }: Edges): string => `M${left} ${top}H${right}V${bottom}H${left}Z`;
  const rings = Object.entries({ margin, border, padding, content });
  const percent = (cells: number, all: number): string => `${(100 * Math.max(0, Math.min(all, cells))) / all}%`;
  const place: CSSProperties = {
    ...(border.left < columns * 0.6
      ? { left: percent(border.left, columns) }
      : { right: percent(columns - border.right, columns) }),
    ...(margin.top >= 2
      ? { bottom: percent(rows - margin.top, rows) }
      : { top: percent(margin.bottom <= rows - 2 ? margin.bottom : 0, rows) }),
  };
  return (
    <div aria-hidden>
      <svg className="inspector-shade" viewBox={`0 0 ${columns} ${rows}`} preserveAspectRatio="none" aria-hidden>
        {rings.map(([name, edges], at) => (
          <path key={name} data-ring={name} d={outline(edges) + (at < 3 ? outline(rings[at + 1][1]) : "")} />
        ))}
      </svg>
      <div className="inspector-tag" style={place}>
        <b>{box.label}</b> {width}×{height}
      </div>
    </div>
  );
}

function Outline({ region: { x, y, width, height } }: Pick<Box, "region">): ReactElement {
  const { columns, rows } = useTerminal();
  const across = (cells: number): string => `${(100 * cells) / columns}%`;
  const down = (cells: number): string => `${(100 * cells) / rows}%`;
  const style = { left: across(x), top: down(y), width: across(width), height: down(height) };
  return <div className="inspector-outline" style={style} />;
}

function cellUnder({ currentTarget, clientX, clientY }: MouseEvent): Cell {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const { columns, rows } = useTerminal.getState();
  return { x: Math.floor(((clientX - left) * columns) / width), y: Math.floor(((clientY - top) * rows) / height) };
}

/** Covers the terminal, so that the app gets neither the pointer nor the click. */
function Picker(): ReactElement {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      event.preventDefault();
      setPicking(false);
    };
    window.addEventListener("keydown", onKeyDown, true);
    return () => window.removeEventListener("keydown", onKeyDown, true);
  }, []);
  const pick = async (event: MouseEvent): Promise<void> => {
    const { key } = await ask({ type: "pick", cell: cellUnder(event) });
    if (key !== undefined) {
      useInspector.setState({ query: "", search: undefined, matches: undefined });
      select(key);
    }
    setPicking(false);
    document.querySelector<HTMLElement>(".widget-tree")?.focus();
  };
  return (
    <button
      type="button"
      className="inspector-picker"
      aria-label="Pick the widget under the pointer"
      tabIndex={-1}
      onPointerMove={(event) => hover(cellUnder(event))}
      onPointerLeave={() => hover(undefined)}
      onClick={pick}
      // The wheel still scrolls the app, to reach what is out of view.
      onWheel={({ nativeEvent }) =>
        terminalElement.querySelector(".xterm-screen")?.dispatchEvent(new WheelEvent("wheel", nativeEvent))
      }
    />
  );
}

const hasArea = (box: Box | undefined): box is Box => !!box && box.region.width > 0 && box.region.height > 0;

/** What the inspector draws over the terminal. */
export default function Overlay(): ReactElement {
  const chosen = useInspector((state) => state.details?.box);
  const highlight = useInspector((state) => (state.hovered === undefined ? undefined : state.highlight));
  const isPicking = useInspector((state) => state.isPicking);
  const isInUse = useInspector((state) => state.isPicking || state.selected !== undefined);
  // At phone width the panel and the terminal take turns, and the work goes on between them.
  const takesTurns = useLayout((state) => state.isNarrow && state.activeTool === "inspector" && !state.presenter);
  const staysOn = takesTurns && isInUse;
  useEffect(() => (staysOn ? followApp() : undefined), [staysOn]);
  return (
    <>
      {hasArea(chosen) && !isPicking && <Outline region={chosen.region} />}
      {hasArea(highlight) && <Shade box={highlight} />}
      {isPicking && <Picker />}
    </>
  );
}
