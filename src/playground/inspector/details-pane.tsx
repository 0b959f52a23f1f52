import { Plus, Redo2, Undo2, X } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useState } from "react";
import type { NodeDetails } from "../../sandbox/channels/inspector.ts";
import { openReference } from "../reference/store.ts";
import { revealLocation, useRun } from "../run/store.ts";
import { IconButton } from "../ui/button.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { travel, useHistory } from "./editing/history.ts";
import { select, useInspector, type View } from "./store.ts";
import { BindingsView } from "./views/bindings-view.tsx";
import { ClassView } from "./views/class-view.tsx";
import { ComputedView } from "./views/computed-view.tsx";
import { StateView } from "./views/state-view.tsx";
import { StylesView } from "./views/styles-view.tsx";

const VIEWS: readonly { readonly id: View; readonly title: string }[] = [
  { id: "styles", title: "Styles" },
  { id: "computed", title: "Computed" },
  { id: "state", title: "State" },
  { id: "bindings", title: "Bindings" },
  { id: "class", title: "Class" },
];

function onUndoKey(event: KeyboardEvent): void {
  const isUndoKey = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z";
  if (!isUndoKey || (event.target as Element).matches("textarea, input[type=search]")) return;
  event.preventDefault();
  void travel(event.shiftKey ? "redo" : "undo");
}

/** Which widget it is, where it stands, and the way to its class. */
function Summary({ details: { box, source, page } }: { readonly details: NodeDetails }): ReactElement {
  const { x, y, width, height } = box.region;
  return (
    <div className="inspector-summary">
      <span className="node-name">{box.label}</span>
      <span className="muted">{width > 0 && height > 0 ? `${width}×${height} at ${x}, ${y}` : "no box on screen"}</span>
      {source ? (
        <button type="button" className="link" title="Go to its class" onClick={() => revealLocation(source)}>
          {source.file}:{source.line}
        </button>
      ) : (
        page && (
          <button type="button" className="link" title={`The page of ${page}`} onClick={() => openReference(page)}>
            Reference
          </button>
        )
      )}
      <IconButton small label="Choose nothing" icon={<X />} onClick={() => select(undefined)} />
    </div>
  );
}

function EditStatus(): ReactElement {
  const { done, undone, message } = useHistory();
  const hint = useRun(({ isStale, isRejected }) =>
    isStale ? " Run the app to see it." : isRejected ? " The app follows once its error is mended." : "",
  );
  return (
    <div className="inspector-status" data-empty={!message}>
      <span role="status" title={message}>
        {message && message + hint}
      </span>
      {message && (
        <>
          <IconButton
            small
            label="Undo the style edit"
            icon={<Undo2 />}
            aria-disabled={done.length === 0}
            onClick={() => travel("undo")}
          />
          <IconButton
            small
            label="Redo the style edit"
            icon={<Redo2 />}
            aria-disabled={undone.length === 0}
            onClick={() => travel("redo")}
          />
        </>
      )}
    </div>
  );
}

export function DetailsPane({ details }: { readonly details: NodeDetails }): ReactElement {
  const view = useInspector((state) => state.view);
  // Editors belong to one widget, but outlive a reload, which an edit of a stylesheet in code brings about.
  const path = useInspector((state) => state.tree.pathOf(details.box.key));
  const [owner, setOwner] = useState(path);
  const [isAddingRule, setAddingRule] = useState(false);
  if (path !== undefined && path !== owner) setOwner(path);
  const show = (next: View): void => useInspector.setState({ view: next });
  const addRule = (): void => {
    show("styles");
    setAddingRule(true);
  };
  return (
    <section className="inspector-details" aria-label="Chosen widget" onKeyDown={onUndoKey}>
      <Summary details={details} />
      <div className="inspector-views">
        <Tabs label="Details" tabs={VIEWS} active={view} onSelect={show} />
        <IconButton small label="New rule for this widget" icon={<Plus />} onClick={addRule} />
      </div>
      <div
        key={view === "computed" ? view : `${view} ${owner}`}
        className="inspector-view"
        role="tabpanel"
        aria-label={VIEWS.find(({ id }) => id === view)?.title}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a part that scrolls must be reachable by keyboard
        tabIndex={0}
      >
        {view === "styles" && (
          <StylesView details={details} isAddingRule={isAddingRule} onRuleAdded={() => setAddingRule(false)} />
        )}
        {view === "computed" && <ComputedView details={details} />}
        {view === "state" && <StateView details={details} />}
        {view === "bindings" && <BindingsView details={details} />}
        {view === "class" && <ClassView details={details} />}
      </div>
      {view === "styles" && <EditStatus />}
    </section>
  );
}
