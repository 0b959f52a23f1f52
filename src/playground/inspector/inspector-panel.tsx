import { type ReactElement, type ReactNode, useEffect } from "react";
import type { NodeDetails } from "../../sandbox/channels/inspector.ts";
import { ValueView } from "../console/value-view.tsx";
import { LocationLink } from "../run/location-link.tsx";
import { followApp, useInspector } from "./store.ts";
import { WidgetTree } from "./widget-tree.tsx";
import "./inspector.css";

function Ring({
  name,
  sides,
  children,
}: {
  name: string;
  sides: NodeDetails["margin"];
  children: ReactNode;
}): ReactElement {
  return (
    <div className="box-ring" data-ring={name}>
      <small>{name}</small>
      {(["top", "right", "bottom", "left"] as const).map((side) => (
        <span key={side} style={{ gridArea: side }} title={`${name}-${side}`}>
          {sides[side]}
        </span>
      ))}
      {children}
    </div>
  );
}

function Details({ details }: { readonly details: NodeDetails }): ReactElement {
  const { region, margin, border, padding, styles, state, source } = details;
  const width = Math.max(0, region.width - border.left - border.right - padding.left - padding.right);
  const height = Math.max(0, region.height - border.top - border.bottom - padding.top - padding.bottom);
  return (
    <>
      <h2>
        Box
        <span>
          {region.width}×{region.height} at {region.x}, {region.y}
        </span>
        {source && <LocationLink location={source} />}
      </h2>
      <Ring name="margin" sides={margin}>
        <Ring name="border" sides={border}>
          <Ring name="padding" sides={padding}>
            <div className="box-content">
              {width}×{height}
            </div>
          </Ring>
        </Ring>
      </Ring>
      <h2>State</h2>
      {state.length === 0 && <span className="muted">None</span>}
      {state.map(({ name, value }) => (
        <ValueView key={name} name={name} value={value} />
      ))}
      <h2>Styles</h2>
      {styles.map(([name, value]) => (
        <div key={name} className="value">
          <span className="value-name">{name}</span>: {value}
        </div>
      ))}
    </>
  );
}

export default function InspectorPanel(): ReactElement {
  const details = useInspector((state) => state.details);
  const hasApp = useInspector((state) => state.nodes.length > 0);
  useEffect(followApp, []);
  if (!hasApp) return <p className="empty">The widgets of the running app show here.</p>;
  return (
    <div className="inspector">
      <WidgetTree />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a part that scrolls must be reachable by keyboard */}
      <section className="inspector-details" aria-label="Chosen widget" tabIndex={0}>
        {details ? (
          <Details details={details} />
        ) : (
          <p className="empty">Choose a widget to see its box, state and styles.</p>
        )}
      </section>
    </div>
  );
}
