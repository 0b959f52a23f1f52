import { Pencil } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { NodeDetails, StateRow } from "../../../sandbox/channels/inspector.ts";
import { ValueView } from "../../console/value-view.tsx";
import { tell } from "../connection.ts";
import { InlineEditor } from "./inline-editor.tsx";

interface StateLineProps {
  readonly row: StateRow;
  readonly onSet: (code: string) => Promise<void>;
}

function StateLine({ row: { name, kind, value, code }, onSet }: StateLineProps): ReactElement {
  // The value as the edit began: the app may go on changing it.
  const [editing, setEditing] = useState<string>();
  return (
    <li className="state-row" data-edits>
      {editing === undefined ? (
        <>
          <ValueView name={name} value={value} />
          {code !== undefined && (
            <button
              type="button"
              className="state-edit"
              data-opens-editor
              aria-label={`Edit ${name}`}
              title="Edit"
              onClick={() => setEditing(code)}
            >
              <Pencil />
            </button>
          )}
          <small className="muted">{kind}</small>
        </>
      ) : (
        <>
          <span className="declaration-name">{name}:&nbsp;</span>
          <InlineEditor
            label={`Value of ${name}`}
            initial={editing}
            onCommit={onSet}
            onClose={() => setEditing(undefined)}
          />
        </>
      )}
    </li>
  );
}

const isBuiltIn = ({ kind }: StateRow): number => Number(kind === "property" || kind === "kept");

export function StateView({ details: { box, state } }: { readonly details: NodeDetails }): ReactElement {
  if (state.length === 0) return <p className="inspector-note">This widget holds no state.</p>;
  const ownFirst = [...state.entries()].sort(([, a], [, b]) => isBuiltIn(a) - isBuiltIn(b));
  return (
    <ul className="state-list" aria-label="State">
      {ownFirst.map(([index, row]) => (
        <StateLine key={index} row={row} onSet={(code) => tell({ type: "set-state", key: box.key, index, code })} />
      ))}
    </ul>
  );
}
