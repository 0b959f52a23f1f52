import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button } from "../../ui/button.tsx";

interface TitleFormProps {
  readonly label: string;
  readonly action: string;
  /** Used if nothing is typed. */
  readonly fallback: string;
  readonly onSubmit: (title: string) => void;
}

/** Asks for the title of something new. */
export function TitleForm({ label, action, fallback, onSubmit }: TitleFormProps): ReactElement {
  const [title, setTitle] = useState("");
  return (
    <form
      className="title-form"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(title.trim() || fallback);
        setTitle("");
      }}
    >
      <input
        className="input"
        aria-label={label}
        placeholder={label}
        maxLength={80}
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <Button type="submit" icon={<Plus />}>
        {action}
      </Button>
    </form>
  );
}
