import { SquareDashedMousePointer } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { Button } from "../ui/button.tsx";
import { followApp } from "./connection.ts";
import { DetailsPane } from "./details-pane.tsx";
import { setPicking, useInspector } from "./store.ts";
import { TreeBar } from "./tree-bar.tsx";
import { WidgetTree } from "./widget-tree.tsx";
import "./overlay.css";
import "./inspector.css";
import "./views/views.css";

export default function InspectorPanel(): ReactElement {
  const details = useInspector((state) => state.details);
  const hasApp = useInspector((state) => state.hasApp);
  useEffect(followApp, []);
  if (!hasApp) return <p className="empty">The widgets of the running app show here.</p>;
  return (
    <div className="inspector">
      <div className="inspector-layout">
        <div className="inspector-tree">
          <TreeBar />
          <WidgetTree />
        </div>
        {details ? (
          <DetailsPane details={details} />
        ) : (
          <div className="inspector-details">
            <div className="empty">
              <p>Choose a widget to see and edit its styles and state.</p>
              <Button small icon={<SquareDashedMousePointer />} onClick={() => setPicking(true)}>
                Pick one
              </Button>
            </div>
          </div>
        )}
      </div>
    </div>
  );
}
