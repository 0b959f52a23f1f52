import { Fragment, type ReactElement } from "react";
import type { BindingRow, NodeDetails } from "../../../sandbox/channels/inspector.ts";

const STATUS: Record<BindingRow["status"], readonly [label: string, meaning: string]> = {
  active: ["active", "The key runs this now."],
  waiting: ["needs focus", "It works once the focus is in this widget."],
  shadowed: ["shadowed", "A widget nearer to the focus, or a priority binding, takes the key."],
  off: ["off", "checkAction has switched it off."],
};

export function BindingsView({ details: { bindings } }: { readonly details: NodeDetails }): ReactElement {
  if (bindings.length === 0) return <p className="inspector-note">No key is bound here.</p>;
  return (
    <>
      {[...new Set(bindings.map(({ owner }) => owner))].map((owner) => (
        <Fragment key={owner}>
          <h3 className="inspector-heading">{owner}</h3>
          <ul aria-label={`Bindings of ${owner}`}>
            {bindings
              .filter((each) => each.owner === owner)
              .map(({ keys, action, description, status }, index) => (
                <li key={index} className="binding" data-status={status}>
                  <span>
                    {keys.map((key) => (
                      <Fragment key={key}>
                        <kbd>{key}</kbd>{" "}
                      </Fragment>
                    ))}
                    <code>{action}</code> <span className="muted">{description}</span>
                  </span>{" "}
                  <small title={STATUS[status][1]}>{STATUS[status][0]}</small>
                </li>
              ))}
          </ul>
        </Fragment>
      ))}
    </>
  );
}
