import type { ReactElement } from "react";
import "./tool-bar.css";

interface FilterFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** Takes a query for `textFilter`. */
export function FilterField({ label, value, onChange }: FilterFieldProps): ReactElement {
  return (
    <input
      type="search"
      className="input tool-filter"
      aria-label={label}
      placeholder="Filter"
      title="Shows what has all these words. A word after a minus, as in -tick, hides."
      spellCheck={false}
      autoCapitalize="off"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
