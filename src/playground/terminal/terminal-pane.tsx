import { Keyboard } from "lucide-react";
import type { ReactElement } from "react";
import { Slot } from "../frame/slot.tsx";
import { OfferBanner, RunNotice } from "../run/notices.tsx";
import { ProblemList } from "../run/problem-list.tsx";
import { RunControls, RunStatusLabel } from "../run/run-controls.tsx";
import { IconButton } from "../ui/button.tsx";
import { LEAVE_KEY } from "./keys.ts";
import { terminal, useTerminal } from "./terminal.ts";
import { TerminalView } from "./terminal-view.tsx";

export function TerminalPane(): ReactElement {
  const { columns, rows, hasFocus } = useTerminal();
  return (
    <section className="pane terminal-pane" data-pane="terminal" data-focused={hasFocus} aria-label="Terminal">
      <div className="bar">
        <RunStatusLabel />
        <span className="spacer" />
        <Slot name="terminal-bar" />
        <IconButton
          small
          className="touch-only"
          label="Show the keyboard"
          icon={<Keyboard />}
          onClick={() => terminal.focus()}
        />
        <RunControls />
      </div>
      <div className="terminal-body">
        <TerminalView />
        <RunNotice />
        <div className="terminal-messages">
          <OfferBanner />
          <ProblemList />
        </div>
      </div>
      <div className="terminal-status">
        <span id="terminal-leave-hint">
          <kbd>{LEAVE_KEY}</kbd> leaves the terminal
        </span>
        <span className="spacer">{hasFocus ? "Keys go to the app" : "Click the app to type in it"}</span>
        <span>
          {columns}×{rows}
        </span>
      </div>
    </section>
  );
}
