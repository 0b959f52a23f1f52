import { type FormEvent, type ReactElement, useState } from "react";
import { setLayout } from "../layout/store.ts";
import { terminal } from "../terminal/terminal.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { bytesOfKey } from "./keys.ts";

interface DialogProps {
  readonly onClose: () => void;
}

const SIDES = [
  { name: "columns", label: "Columns", min: 10, max: 500 },
  { name: "rows", label: "Rows", min: 3, max: 200 },
] as const;

export function SizeDialog({ onClose }: DialogProps): ReactElement {
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    setLayout({ terminalSize: { columns: Number(form.get("columns")), rows: Number(form.get("rows")) } });
    onClose();
  };
  return (
    <Dialog title="Terminal size" description="A terminal that is larger than its pane scrolls." onClose={onClose}>
      <form className="terminal-bar-form" onSubmit={submit}>
        {SIDES.map(({ name, label, min, max }) => (
          <label key={name}>
            <span>
              {label}{" "}
              <span className="muted">
                ({min} to {max})
              </span>
            </span>
            <input
              className="input"
              type="number"
              required
              name={name}
              min={min}
              max={max}
              defaultValue={name === "rows" ? terminal.rows : terminal.cols}
            />
          </label>
        ))}
        <Button type="submit" variant="primary">
          Resize
        </Button>
      </form>
    </Dialog>
  );
}

export function KeyDialog({ onClose }: DialogProps): ReactElement {
  const [name, setName] = useState("");
  const [fault, setFault] = useState<string>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    try {
      terminal.input(bytesOfKey(name));
      onClose();
    } catch (error) {
      setFault((error as Error).message);
    }
  };
  return (
    <Dialog
      title="Send a key"
      description="Name it as a binding does: ctrl+w, shift+tab, f6, pagedown."
      onClose={onClose}
    >
      <form className="terminal-bar-form" onSubmit={submit}>
        <label>
          Key
          <input
            className="input"
            required
            autoCapitalize="off"
            spellCheck={false}
            aria-invalid={fault !== undefined}
            value={name}
            onChange={(event) => {
              setName(event.target.value);
              setFault(undefined);
            }}
          />
        </label>
        <Button type="submit" variant="primary">
          Send
        </Button>
        {fault && <p role="alert">{fault}</p>}
      </form>
    </Dialog>
  );
}
