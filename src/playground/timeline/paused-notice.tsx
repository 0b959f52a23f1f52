import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { useRun } from "../run/store.ts";
import { terminalElement } from "../terminal/terminal.ts";
import { Button } from "../ui/button.tsx";
import { tellTimeline, useTimeline } from "./store.ts";
import "./paused-notice.css";

/** Says over the terminal why the app does not answer, also while the panel is closed. */
export default function PausedNotice(): ReactNode {
  const isPaused = useTimeline(({ status }) => status.shownId !== undefined && status.canTravel);
  const isAtLatest = useTimeline(({ status }) => status.isAtLatest);
  const isRunning = useRun(({ status }) => status === "running");
  // Outside the part that scrolls, so that it stays in view over a terminal of any size.
  const pane = terminalElement.closest(".terminal-body");
  if (!isPaused || !isRunning || !pane) return null;
  return createPortal(
    <div className="timeline-paused">
      <span role="status">{isAtLatest ? "Paused by the timeline" : "Showing an earlier state"}</span>
      <Button small onClick={() => tellTimeline({ type: "resume-at-latest" })}>
        Back to now
      </Button>
    </div>,
    pane,
  );
}
