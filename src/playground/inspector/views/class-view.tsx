import type { ReactElement } from "react";
import type { NodeDetails } from "../../../sandbox/channels/inspector.ts";
import { ClassTables } from "../../reference/class-tables.tsx";
import { openReference } from "../../reference/store.ts";
import { LocationLink } from "../../run/location-link.tsx";

export function ClassView({ details: { about, source, page } }: { readonly details: NodeDetails }): ReactElement {
  const isBuiltIn = page === about.name && !source;
  return (
    <div className="class-view">
      <p>
        <code>{about.name}</code> {isBuiltIn ? "is built in" : `extends ${about.bases[0]}`}.{" "}
        {source && <LocationLink location={source} />}{" "}
        {page && (
          <button type="button" className="link" onClick={() => openReference(page)}>
            Reference for {page}
          </button>
        )}
      </p>
      <ClassTables description={about} />
    </div>
  );
}
