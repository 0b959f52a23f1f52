import type { ReactElement } from "react";
import { useLayout } from "../layout/store.ts";
import { revealLocation, type SourceLocation } from "./store.ts";

/** `file:line:column`, which leads to that place where there is an editor. */
export function LocationLink({ location }: { readonly location: SourceLocation }): ReactElement {
  const hasEditor = useLayout((state) => state.showEditor);
  const label = `${location.file}:${location.line}:${location.column}`;
  if (!hasEditor) return <span className="location">{label}</span>;
  return (
    <button type="button" className="link location" onClick={() => revealLocation(location)}>
      {label}
    </button>
  );
}
