import { type ReactElement, type ReactNode, useState } from "react";
import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import type { Box, NodeDetails } from "../../../sandbox/channels/inspector.ts";
import { openReference } from "../../reference/store.ts";
import { Switch } from "../../ui/button.tsx";
import { hover } from "../store.ts";
import { Swatch } from "./swatch.tsx";

interface RingProps {
  readonly box: Box;
  readonly name: "margin" | "border" | "padding";
  readonly children: ReactNode;
}

function Ring({ box, name, children }: RingProps): ReactElement {
  return (
    <div className="box-ring" data-ring={name}>
      <small>{name}</small>
      {(["top", "right", "bottom", "left"] as const).map((side) => (
        <span key={side} style={{ gridArea: side }} title={`${name}-${side}`}>
          {box[name][side]}
        </span>
      ))}
      {children}
    </div>
  );
}

function BoxModel({ box }: { readonly box: Box }): ReactElement {
  const { region, border, padding } = box;
  const width = Math.max(0, region.width - border.left - border.right - padding.left - padding.right);
  const height = Math.max(0, region.height - border.top - border.bottom - padding.top - padding.bottom);
  const rings = (["margin", "border", "padding"] as const).map((name) => {
    const { top, right, bottom, left } = box[name];
    return `${name} ${top} ${right} ${bottom} ${left}`;
  });
  return (
    <div
      className="box-model"
      role="img"
      aria-label={`Box: ${rings.join(", ")}, content ${width}×${height}`}
      onPointerEnter={() => hover(box.key)}
      onPointerLeave={() => hover(undefined)}
    >
      <Ring box={box} name="margin">
        <Ring box={box} name="border">
          <Ring box={box} name="padding">
            <div className="box-content" data-ring="content">
              {width}×{height}
            </div>
          </Ring>
        </Ring>
      </Ring>
    </div>
  );
}

export function ComputedView({ details }: { readonly details: NodeDetails }): ReactElement {
  const [filter, setFilter] = useState("");
  const [showsAll, setShowsAll] = useState(false);
  const wanted = filter.trim().toLowerCase();
  const rows = details.computed.filter(({ name, value, isSet }) =>
    wanted ? `${name}: ${value}`.toLowerCase().includes(wanted) : isSet || showsAll,
  );
  return (
    <div className="computed">
      <BoxModel box={details.box} />
      <div className="computed-list">
        <div className="inspector-bar">
          <input
            type="search"
            className="input"
            aria-label="Filter computed styles"
            placeholder="Filter"
            spellCheck={false}
            autoCapitalize="off"
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
          <Switch checked={showsAll} onChange={setShowsAll} title="Also show styles that have their initial value">
            All
          </Switch>
        </div>
        {rows.length === 0 && <p className="inspector-note">No style {wanted ? "matches" : "is set"}.</p>}
        <ul aria-label="Computed styles">
          {rows.map(({ name, value, swatch, isSet }) => (
            <li key={name} className={isSet ? undefined : "muted"}>
              <button
                type="button"
                className="declaration-name"
                title={PROPERTIES.get(name)?.help}
                disabled={!PROPERTIES.has(name)}
                onClick={() => openReference(name)}
              >
                {name}
              </button>
              : {swatch && <Swatch color={swatch} />}
              {value}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
