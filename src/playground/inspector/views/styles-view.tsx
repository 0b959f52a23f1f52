import { Fragment, type ReactElement, useDeferredValue, useMemo } from "react";
import type { NodeDetails, SheetRow } from "../../../sandbox/channels/inspector.ts";
import { useProject } from "../../project/store.ts";
import { addOwnRule, editRule } from "../editing/edit.ts";
import { placeSheet } from "../editing/places.ts";
import { select, useInspector } from "../store.ts";
import { Conditions } from "./conditions.tsx";
import { Adder, RuleBlock } from "./rule-block.tsx";

interface StylesViewProps {
  readonly details: NodeDetails;
  readonly isAddingRule: boolean;
  readonly onRuleAdded: () => void;
}

export function StylesView({ details, isAddingRule, onRuleAdded }: StylesViewProps): ReactElement {
  const files = useDeferredValue(useProject((state) => state.files));
  const variables = useInspector((state) => state.variables);
  // Details come anew with every change of state, and finding a sheet means parsing code.
  const sheetsJson = JSON.stringify(details.sheets);
  const sheets = useMemo(() => {
    const rows: SheetRow[] = JSON.parse(sheetsJson);
    return new Map(rows.map((row) => [row.path, { page: row.page, sheet: placeSheet(files, row, variables) }]));
  }, [files, variables, sheetsJson]);
  return (
    <>
      <Conditions details={details} />
      {isAddingRule && (
        <div className="rule" data-own data-edits>
          <div className="rule-head">
            <span className="rule-selector">{details.selector}</span>
            <span className="muted">{details.stylesheet ?? "a new stylesheet"}</span>
          </div>
          <ul>
            <Adder onAdd={(typed) => addOwnRule(details, typed)} onClose={onRuleAdded} />
          </ul>
        </div>
      )}
      {details.cascade.map(({ kind, key, label, rules }, level) => (
        <Fragment key={level}>
          {kind === "part" && <h3 className="inspector-heading">Component class {label}</h3>}
          {kind === "inherited" && (
            <h3 className="inspector-heading">
              Inherited from{" "}
              <button type="button" className="link" onClick={() => select(key)}>
                {label}
              </button>
            </h3>
          )}
          {rules.map((rule) => (
            <RuleBlock
              key={`${rule.sheet} ${rule.head} ${rule.nth}`}
              rule={rule}
              sheet={sheets.get(rule.sheet ?? "")?.sheet}
              page={sheets.get(rule.sheet ?? "")?.page}
              onEdit={(old, typed) => editRule(details, key, rule, old, typed)}
            />
          ))}
        </Fragment>
      ))}
    </>
  );
}
