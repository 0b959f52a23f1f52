import { Code, PanelLeft, SquareTerminal, Wrench } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { PanelSpec } from "../feature.ts";
import { type Pane, setLayout, useLayout } from "../layout/store.ts";
import { TerminalPane } from "../terminal/terminal-pane.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { sidePanels } from "./features.ts";
import { EditorPane, SidePane, ToolsPane } from "./panes.tsx";
import { Split } from "./split.tsx";

interface Shown {
  readonly side: PanelSpec | undefined;
  readonly hasEditor: boolean;
  readonly hasTools: boolean;
}

function SplitPanes({ side, hasEditor, hasTools }: Shown): ReactElement {
  const isLarge = useLayout((state) => state.areToolsLarge);
  const output = [
    {
      id: "terminal",
      weight: 68,
      ...(isLarge && { sizeName: "small-terminal", weight: 38 }),
      content: <TerminalPane />,
    },
    hasTools && {
      id: "tools",
      weight: 32,
      ...(isLarge && { sizeName: "large-tools", weight: 62 }),
      content: <ToolsPane />,
    },
  ].filter((part) => !!part);
  const columns = [
    side && { id: "side", weight: 34, content: <SidePane panel={side} /> },
    hasEditor && { id: "editor", weight: 50, content: <EditorPane /> },
    { id: "output", weight: 50, content: <Split direction="column" parts={output} /> },
  ].filter((part) => !!part);
  return (
    <main className="workbench">
      <Split direction="row" parts={columns} />
    </main>
  );
}

/** At phone width. The terminal keeps its size while hidden, and the editor loads when it is first asked for. */
function TabbedPanes({ side, hasEditor, hasTools }: Shown): ReactElement {
  const wanted = useLayout((state) => state.activePane);
  const panes = [
    side && { id: "side" as Pane, icon: <PanelLeft />, label: side.title, content: <SidePane panel={side} /> },
    hasEditor && { id: "editor" as Pane, icon: <Code />, label: "Code", content: <EditorPane /> },
    { id: "terminal" as Pane, icon: <SquareTerminal />, label: "Terminal", content: <TerminalPane /> },
    hasTools && { id: "tools" as Pane, icon: <Wrench />, label: "Tools", content: <ToolsPane /> },
  ].filter((pane) => !!pane);
  const active = panes.some(({ id }) => id === wanted) ? wanted : "terminal";
  const [wasEditorShown, setEditorShown] = useState(false);
  if (active === "editor" && !wasEditorShown) setEditorShown(true);
  const isMounted = (id: Pane): boolean => id === active || (id === "editor" ? wasEditorShown : id !== "tools");
  const tabs = panes.map(({ id, icon, label }) => ({
    id,
    title: (
      <>
        {icon}
        {label}
      </>
    ),
  }));
  return (
    <main className="workbench tabbed">
      <div className="pages">
        {panes.map(({ id, content }) => (
          <div key={id} inert={id !== active}>
            {isMounted(id) && content}
          </div>
        ))}
      </div>
      {tabs.length > 1 && (
        <Tabs label="Panes" tabs={tabs} active={active} onSelect={(activePane) => setLayout({ activePane })} />
      )}
    </main>
  );
}

export function Workbench(): ReactElement {
  const { embed, presenter, isNarrow, showEditor, showTools, sidePanel } = useLayout();
  const isPlain = embed || presenter;
  const Panes = isNarrow ? TabbedPanes : SplitPanes;
  const side = isPlain ? undefined : sidePanels.find(({ id }) => id === sidePanel);
  return <Panes side={side} hasEditor={showEditor} hasTools={!isPlain && (showTools || isNarrow)} />;
}
