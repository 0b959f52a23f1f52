import { type ReactElement, useLayoutEffect, useRef } from "react";
import { Slot } from "../frame/slot.tsx";
import { selectTerminalFontSize, useLayout } from "../layout/store.ts";
import { firstFrame } from "../run/store.ts";
import { completeTerminal, fitTerminal, openTerminal, setFontSize, terminal, terminalElement } from "./terminal.ts";

let markSized: () => void;
/** Resolves when the terminal is open and has its size, so that the app's first frame is the right one. */
export const terminalSized: Promise<void> = new Promise((resolve) => {
  markSized = resolve;
});

/** On a phone the type is smaller, to leave an app enough columns. */
const fontSize = (): number => selectTerminalFontSize(useLayout.getState()) * (innerWidth < 520 ? 0.8 : 1);

function applyLayout(): void {
  const layout = useLayout.getState();
  const viewport = terminalElement.closest<HTMLElement>(".terminal-viewport");
  setFontSize(fontSize());
  terminal.options.screenReaderMode = layout.screenReader;
  if (layout.terminalSize) terminal.resize(layout.terminalSize.columns, layout.terminalSize.rows);
  else if (viewport) fitTerminal(viewport.offsetWidth, viewport.offsetHeight);
}

void Promise.all([firstFrame, terminalSized]).then(() => completeTerminal(applyLayout));

export function TerminalView(): ReactElement {
  const viewport = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const isFixed = useLayout((state) => state.terminalSize !== undefined);
  useLayoutEffect(() => {
    stage.current?.prepend(terminalElement);
    const observer = new ResizeObserver(applyLayout);
    if (viewport.current) observer.observe(viewport.current);
    setFontSize(fontSize());
    void openTerminal(applyLayout).then(applyLayout).then(markSized);
    const stop = useLayout.subscribe(applyLayout);
    return () => {
      observer.disconnect();
      stop();
    };
  }, []);
  return (
    <div className={isFixed ? "terminal-viewport fixed" : "terminal-viewport"} ref={viewport}>
      <div className="terminal-stage" ref={stage}>
        <div className="terminal-overlay">
          <Slot name="terminal-overlay" />
        </div>
      </div>
    </div>
  );
}
