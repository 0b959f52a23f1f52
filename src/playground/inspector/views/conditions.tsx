import { type ReactElement, useState } from "react";
import type { NodeDetails } from "../../../sandbox/channels/inspector.ts";
import { tell } from "../connection.ts";
import { setForced, useInspector } from "../store.ts";
import { InlineEditor } from "./inline-editor.tsx";

const FORCEABLE = ["hover", "focus", "focus-within", "disabled"];

/** Switches for the widget's pseudo-classes and classes. */
export function Conditions({ details: { box, classes } }: { readonly details: NodeDetails }): ReactElement {
  const { key } = box;
  const forced = useInspector((state) => state.forced.get(key));
  // A class that was switched off keeps its place, to be switched on again.
  const [seen, setSeen] = useState(classes);
  const [isAdding, setAdding] = useState(false);
  const names = [...new Set([...seen, ...classes])];
  const setClass = (name: string, isOn: boolean): Promise<void> => {
    setSeen(names);
    return tell({ type: "set-class", key, name, isOn });
  };
  return (
    <div className="conditions" data-edits>
      {FORCEABLE.map((name) => (
        <button
          key={name}
          type="button"
          className="chip"
          aria-label={`Force :${name}`}
          title={`Force :${name}`}
          aria-pressed={forced?.includes(name) ?? false}
          onClick={() => setForced(key, name, !forced?.includes(name))}
        >
          :{name}
        </button>
      ))}
      {names.map((name) => (
        <button
          key={`.${name}`}
          type="button"
          className="chip"
          aria-pressed={classes.includes(name)}
          // It fails only when the widget has gone, and then so has this switch.
          onClick={() => setClass(name, !classes.includes(name)).catch(() => {})}
        >
          .{name}
        </button>
      ))}
      {isAdding ? (
        <InlineEditor
          label="New class"
          placeholder="class name"
          onCommit={(text) => setClass(text.replace(/(^|\s)\.|\./g, " "), true)}
          onClose={() => setAdding(false)}
        />
      ) : (
        <button type="button" className="chip add" data-opens-editor onClick={() => setAdding(true)}>
          + class
        </button>
      )}
    </div>
  );
}
