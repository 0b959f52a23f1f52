import { X } from "lucide-react";
import type { ReactElement } from "react";
import { IconButton } from "../ui/button.tsx";
import { cancelWorker, useConsoleView } from "./view.ts";

export function Workers(): ReactElement {
  const workers = useConsoleView((view) => view.workers);
  const count = useConsoleView((view) => view.workerCount);
  if (count === 0) return <p className="tool-note">No worker is running. Start one with work() or runWorker().</p>;
  return (
    <div className="console-workers">
      <table className="console-table" aria-label="Workers">
        <thead>
          <tr>
            <th>Worker</th>
            <th>Owner</th>
            <th>Group</th>
            <th>State</th>
            <th>
              <span className="visually-hidden">Cancel</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {workers.map(({ id, name, description, owner, group, state, progress }) => (
            <tr key={id}>
              <td>
                {name} <span className="muted">{description}</span>
              </td>
              <td>{owner}</td>
              <td>{group}</td>
              <td>
                {state}
                {progress !== undefined && ` ${progress}%`}
              </td>
              <td>
                <IconButton small label={`Cancel ${name}`} icon={<X />} onClick={() => cancelWorker(id)} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {count > workers.length && <p className="tool-note">And {count - workers.length} more.</p>}
    </div>
  );
}
