import { ChevronDown, Maximize2, Minimize2 } from "lucide-react";
import type { ReactElement } from "react";
import type { LoadComponent, PanelSpec } from "../feature.ts";
import { selectEditorFontSize, setLayout, showTool, useLayout } from "../layout/store.ts";
import { useProject } from "../project/store.ts";
import { IconButton } from "../ui/button.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { Deferred } from "./deferred.tsx";
import { toolPanels } from "./features.ts";

const loadEditor: LoadComponent = () => import("../editor/editor-pane.tsx");

/** The code as plain text, to read while the editor is on its way. */
function EditorPlaceholder(): ReactElement {
  const text = useProject((state) => state.files[state.activeFile] ?? "");
  const fontSize = useLayout(selectEditorFontSize);
  return (
    <>
      <div className="bar muted">&ensp;Loading the editor…</div>
      <pre className="editor-placeholder" style={{ fontSize }} aria-hidden>
        {text.slice(0, 4000)}
      </pre>
    </>
  );
}

export function EditorPane(): ReactElement {
  return (
    <section className="pane" data-pane="editor" aria-label="Code">
      <Deferred load={loadEditor} name="The editor" placeholder={<EditorPlaceholder />} />
    </section>
  );
}

export function SidePane({ panel }: { readonly panel: PanelSpec }): ReactElement {
  return (
    <section className="pane" data-pane="side" aria-label={panel.title}>
      <Deferred key={panel.id} load={panel.load} name={panel.title} />
    </section>
  );
}

export function ToolsPane(): ReactElement {
  const activeTool = useLayout((state) => state.activeTool);
  const isNarrow = useLayout((state) => state.isNarrow);
  const isLarge = useLayout((state) => state.areToolsLarge);
  const active = toolPanels.find(({ id }) => id === activeTool) ?? toolPanels[0];
  const tabs = toolPanels.map(({ id, title, Badge }) => ({
    id,
    title: (
      <>
        {title}
        {Badge && <Badge />}
      </>
    ),
  }));
  return (
    <section className="pane" data-pane="tools" aria-label="Tools">
      <div className="bar">
        <Tabs label="Tools" tabs={tabs} active={active.id} onSelect={showTool} />
        <span className="spacer" />
        {!isNarrow && (
          <IconButton
            small
            label={isLarge ? "Shrink the tools" : "Enlarge the tools"}
            icon={isLarge ? <Minimize2 /> : <Maximize2 />}
            onClick={() => setLayout({ areToolsLarge: !isLarge })}
          />
        )}
        {!isNarrow && (
          <IconButton
            small
            label="Hide the tools"
            icon={<ChevronDown />}
            onClick={() => setLayout({ showTools: false })}
          />
        )}
      </div>
      <div className="tool" role="tabpanel" aria-label={active.title}>
        <Deferred key={active.id} load={active.load} name={active.title} />
      </div>
    </section>
  );
}
