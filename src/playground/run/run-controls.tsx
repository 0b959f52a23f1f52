import { Play, RotateCcw } from "lucide-react";
import type { ReactElement } from "react";
import { setLayout, useLayout } from "../layout/store.ts";
import { useProject } from "../project/store.ts";
import { useTimeline } from "../timeline/store.ts";
import { Button, Switch } from "../ui/button.tsx";
import { restart, run } from "./runner.ts";
import { type RunState, type RunStatus, useRun } from "./store.ts";

const STATUS: Record<RunStatus, [label: string, tone: string]> = {
  starting: ["Starting", "info"],
  running: ["Running", "success"],
  failed: ["Not running", "danger"],
  exited: ["Exited", "info"],
  hung: ["Stuck", "danger"],
  stopped: ["Stopped", "info"],
  held: ["Paused", "warning"],
};

function describe({ status, isRejected, isStale }: RunState): [label: string, tone: string] {
  if (status === "running" && isStale) return ["Edits not run", "warning"];
  return status === "running" && isRejected ? ["Last good version", "warning"] : STATUS[status];
}

export function RunStatusLabel(): ReactElement {
  const state = useRun();
  const isPaused = useTimeline(({ status }) => status.shownId !== undefined) && state.status === "running";
  const [label, tone] = isPaused && !state.isRejected && !state.isStale ? STATUS.held : describe(state);
  return (
    <span className="run-status" data-tone={tone} role="status">
      {label}
    </span>
  );
}

export function RunControls(): ReactElement {
  const autoRun = useLayout((state) => state.autoRun);
  const isReadOnly = useProject((state) => state.readOnly);
  const canEdit = useLayout((state) => state.showEditor) && !isReadOnly;
  return (
    <>
      {!autoRun && (
        <Button small variant="primary" icon={<Play />} title="Run your edits (Ctrl+Enter)" onClick={run}>
          Run
        </Button>
      )}
      {canEdit && (
        <Switch checked={autoRun} title="Run edits as you type" onChange={(on) => setLayout({ autoRun: on })}>
          Auto-run
        </Switch>
      )}
      <Button small variant="ghost" icon={<RotateCcw />} title="Start again with fresh state" onClick={restart}>
        <span className="wide-only">Restart</span>
      </Button>
    </>
  );
}
