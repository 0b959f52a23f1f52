import type { ReactElement } from "react";

interface SwatchProps {
  readonly color: string;
  readonly label?: string;
  /** Makes it a colour picker. */
  readonly onPick?: (color: string) => void;
}

export function Swatch({ color, label, onPick }: SwatchProps): ReactElement {
  // React's onChange fires all through a drag; the native event, once the choice is made.
  const listen = (input: HTMLInputElement): (() => void) => {
    const onChange = (): void => onPick?.(input.value);
    input.addEventListener("change", onChange);
    return () => input.removeEventListener("change", onChange);
  };
  return (
    <span className="swatch" style={{ color }}>
      {onPick && <input key={color} ref={listen} type="color" aria-label={label} defaultValue={color.slice(0, 7)} />}
    </span>
  );
}
