import { Plus, X } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import type { DeclarationRow, RuleRow } from "../../../sandbox/channels/inspector.ts";
import type { SourceLocation } from "../../../sandbox/problem.ts";
import { openReference } from "../../reference/store.ts";
import { revealLocation } from "../../run/store.ts";
import { useHistory } from "../editing/history.ts";
import { findDeclaration, findRule, locationOf, type PlacedSheet } from "../editing/places.ts";
import { InlineEditor } from "./inline-editor.tsx";
import { suggestDeclaration, suggestValue } from "./suggestions.ts";
import { Swatch } from "./swatch.tsx";

/** Sets a declaration to `typed`, as in `color: red`, or with undefined removes it. */
type Edit = (old: DeclarationRow | undefined, typed: string | undefined) => Promise<void>;

const showFault = (error: Error): void => useHistory.setState({ message: error.message });

interface DeclarationLineProps {
  readonly declaration: DeclarationRow;
  readonly location: SourceLocation | undefined;
  readonly canRemove: boolean;
  readonly onEdit: Edit;
}

function DeclarationLine({ declaration, location, canRemove, onEdit }: DeclarationLineProps): ReactElement {
  const { name, value, swatch, isOverridden } = declaration;
  const [editing, setEditing] = useState<"value" | "all">();
  const property = PROPERTIES.get(name);
  const set = (next: string): Promise<void> =>
    onEdit(declaration, canRemove && !next.trim() ? undefined : editing === "all" ? next : `${name}: ${next}`);
  const isOneColor = /^(#\w+|\$?[\w-]+|\w+\([^()]*\))$/.test(value) && !/^(border|outline|keyline|hatch)/.test(name);
  const Text = isOverridden && !editing ? "s" : "span";
  return (
    <li className="declaration" data-edits data-editing={editing}>
      {editing ? (
        <>
          {editing === "value" && <span className="declaration-name">{name}:&nbsp;</span>}
          <InlineEditor
            label={editing === "all" ? "Declaration" : `Value of ${name}`}
            initial={editing === "all" ? `${name}: ${value}` : value}
            suggest={editing === "all" ? suggestDeclaration : (text) => suggestValue(name, text)}
            onCommit={set}
            onClose={() => setEditing(undefined)}
          />
        </>
      ) : (
        <>
          <Text className="declaration-text">
            <button
              type="button"
              className="declaration-name"
              tabIndex={-1}
              title={property?.help}
              onClick={() => setEditing("all")}
            >
              {name}
            </button>
            {": "}
            {swatch && (
              <Swatch
                color={swatch}
                label={`Pick a colour for ${name}`}
                onPick={isOneColor ? (color) => set(color).catch(showFault) : undefined}
              />
            )}
            <button
              type="button"
              data-opens-editor
              aria-label={`Edit ${name}: ${value}${isOverridden ? " (overridden)" : ""}`}
              onClick={() => setEditing("value")}
            >
              {value}
            </button>
            ;
          </Text>
          <span className="row-tools">
            {location && (
              <button
                type="button"
                className="link"
                aria-label={`Show ${name} at line ${location.line} of ${location.file}`}
                onClick={() => revealLocation(location)}
              >
                :{location.line}
              </button>
            )}
            {canRemove && (
              <button
                type="button"
                aria-label={`Remove ${name}`}
                title="Remove"
                onClick={({ currentTarget }) => {
                  currentTarget.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
                  onEdit(declaration, undefined).catch(showFault);
                }}
              >
                <X />
              </button>
            )}
          </span>
        </>
      )}
    </li>
  );
}

interface AdderProps {
  readonly onAdd: (typed: string) => Promise<void>;
  readonly onClose: () => void;
}

export function Adder({ onAdd, onClose }: AdderProps): ReactElement {
  return (
    <li className="declaration">
      <InlineEditor
        label="New declaration"
        placeholder="name: value"
        suggest={suggestDeclaration}
        onCommit={onAdd}
        onClose={onClose}
      />
    </li>
  );
}

interface RuleBlockProps {
  readonly rule: RuleRow;
  /** Its stylesheet in the user's files, or else the reference page that has it. */
  readonly sheet: PlacedSheet | undefined;
  readonly page: string | undefined;
  readonly onEdit: Edit;
}

export function RuleBlock({ rule, sheet, page, onEdit }: RuleBlockProps): ReactElement {
  const [isAdding, setAdding] = useState(false);
  const isInline = rule.sheet === undefined;
  const written = sheet && findRule(sheet, rule);
  const title = isInline ? "Inline styles" : rule.selector;
  let origin: ReactNode = <span className="muted">{isInline ? "set by code" : rule.sheet}</span>;
  if (sheet) {
    const location = locationOf(sheet, written ?? { start: 0, end: 0 });
    origin = (
      <button type="button" className="link" onClick={() => revealLocation(location)}>
        {location.file}:{location.line}
      </button>
    );
  } else if (page) {
    const hint = `A default style. Editing it writes a rule for ${rule.override} to your stylesheet.`;
    origin = (
      <button type="button" className="link muted" title={hint} onClick={() => openReference(page)}>
        {page} default
      </button>
    );
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for a form
    <div className="rule" role="group" aria-label={title} data-own={isInline || !!sheet} data-edits>
      <div className="rule-head">
        <span className="rule-selector">{title}</span>
        <button
          type="button"
          className="rule-add"
          data-opens-editor
          aria-label={`Add a declaration to ${title}`}
          title="Add a declaration"
          onClick={() => setAdding(true)}
        >
          <Plus />
        </button>
        {origin}
      </div>
      <ul>
        {rule.declarations.map((declaration) => {
          const place = written && findDeclaration(written, declaration);
          return (
            <DeclarationLine
              key={`${declaration.name} ${declaration.nth}`}
              declaration={declaration}
              location={sheet && place && locationOf(sheet, place)}
              canRemove={isInline || !!sheet}
              onEdit={onEdit}
            />
          );
        })}
        {isAdding && <Adder onAdd={(typed) => onEdit(undefined, typed)} onClose={() => setAdding(false)} />}
      </ul>
    </div>
  );
}
