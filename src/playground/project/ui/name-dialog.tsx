import { type ReactElement, useId, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";

interface NameDialogProps {
  readonly title: string;
  readonly action: string;
  readonly name: string;
  readonly onSubmit: (name: string) => unknown;
  readonly onClose: () => void;
}

export function NameDialog({ title, action, name: initial, onSubmit, onClose }: NameDialogProps): ReactElement {
  const [name, setName] = useState(initial);
  const form = useId();
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={form} disabled={name.trim() === ""}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} actions={actions} onClose={onClose}>
      <form
        id={form}
        onSubmit={(event) => {
          event.preventDefault();
          onClose();
          onSubmit(name.trim());
        }}
      >
        <label className="project-field">
          Project name
          <input className="input" value={name} maxLength={80} onChange={(event) => setName(event.target.value)} />
        </label>
      </form>
    </Dialog>
  );
}
