import type { ReactNode } from "react";
import { useTerminal } from "../terminal/terminal.ts";
import { useInspector } from "./store.ts";
import "./inspector.css";

/** Marks the chosen widget in the terminal. */
export default function Outline(): ReactNode {
  const region = useInspector((state) => state.details?.region);
  const { columns, rows } = useTerminal();
  if (!region?.width || !region.height) return null;
  const share = (cells: number, all: number): string => `${(100 * cells) / all}%`;
  const { x, y, width, height } = region;
  const style = {
    left: share(x, columns),
    top: share(y, rows),
    width: share(width, columns),
    height: share(height, rows),
  };
  return <div className="inspector-outline" style={style} />;
}
