import { Code, PanelLeft, SquareTerminal, Wrench } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { Group, Panel, Separator, useDefaultLayout } from "react-resizable-panels";
import type { PanelSpec } from "../feature.ts";
import { type Pane, setLayout, useLayout } from "../layout/store.ts";
import { local } from "../project/local.ts";
import { TerminalPane } from "../terminal/terminal-pane.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { sidePanels } from "./features.ts";
import { EditorPane, SidePane, ToolsPane } from "./panes.tsx";

interface Shown {
  readonly side: PanelSpec | undefined;
  readonly hasEditor: boolean;
  readonly hasTools: boolean;
}

interface Part {
  readonly id: string;
  /** Its share of the room, against the other parts'. */
  readonly weight: number;
  readonly content: ReactNode;
}

/** Parts with handles between them. Sizes are remembered for each set of parts. */
function Split({
  orientation,
  parts,
}: {
  orientation: "horizontal" | "vertical";
  parts: (Part | false | undefined)[];
}): ReactElement {
  const present = parts.filter((part) => !!part);
  const total = present.reduce((sum, { weight }) => sum + weight, 0);
  const stored = useDefaultLayout({
    id: `cellwork.v1.${orientation}`,
    panelIds: present.map(({ id }) => id),
    storage: local,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group orientation={orientation} defaultLayout={stored.defaultLayout} onLayoutChanged={stored.onLayoutChanged}>
      {present.flatMap(({ id, weight, content }, index) => [
        index > 0 && (
          <Separator key={`before-${id}`} className="handle" aria-label={`Resize the ${present[index - 1].id} pane`} />
        ),
        <Panel
          key={id}
          id={id}
          defaultSize={`${(100 * weight) / total}%`}
          minSize={orientation === "horizontal" ? 200 : 110}
        >
          {content}
        </Panel>,
      ])}
    </Group>
  );
}

function SplitPanes({ side, hasEditor, hasTools }: Shown): ReactElement {
  const output = [
    { id: "terminal", weight: 68, content: <TerminalPane /> },
    hasTools && { id: "tools", weight: 32, content: <ToolsPane /> },
  ];
  const columns = [
    side && { id: "side", weight: 34, content: <SidePane panel={side} /> },
    hasEditor && { id: "editor", weight: 50, content: <EditorPane /> },
    { id: "output", weight: 50, content: <Split orientation="vertical" parts={output} /> },
  ];
  return (
    <main className="workbench">
      <Split orientation="horizontal" parts={columns} />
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
