import { type FormEvent, type ReactElement, useEffect, useId, useRef, useState } from "react";
import { useProject } from "../../project/store.ts";
import { Button } from "../../ui/button.tsx";
import { renameFile } from "./actions.ts";

interface NameFormProps {
  /** The file to rename, or undefined to add one. */
  readonly renaming: string | undefined;
  readonly onClose: () => void;
}

/** Asks for the path of a new or a renamed file. */
export function NameForm({ renaming, onClose }: NameFormProps): ReactElement {
  const [name, setName] = useState(renaming ?? "");
  const [problem, setProblem] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const problemId = useId();

  useEffect(() => {
    const path = renaming ?? "";
    input.current?.focus();
    input.current?.setSelectionRange(path.lastIndexOf("/") + 1, path.replace(/\.[^./]*$/, "").length);
  }, [renaming]);

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const typed = name.trim();
    const extension = renaming === undefined ? ".ts" : (/\.[^./]+$/.exec(renaming)?.[0] ?? "");
    const path = /(^|\/)[^./]+$/.test(typed) ? typed + extension : typed;
    try {
      if (renaming === undefined) useProject.getState().addFile(path);
      else renameFile(renaming, path);
      onClose();
    } catch (error) {
      setProblem((error as Error).message);
    }
  };

  return (
    <form className="file-name-form" onSubmit={submit} onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <input
        ref={input}
        className="input"
        aria-label="File name"
        aria-invalid={problem !== undefined}
        aria-describedby={problem && problemId}
        placeholder="widgets/card.ts, theme.tcss, data.json…"
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={name}
        onChange={({ target }) => {
          setName(target.value);
          setProblem(undefined);
        }}
      />
      <Button type="submit" variant="primary">
        {renaming === undefined ? "Add" : "Rename"}
      </Button>
      <Button onClick={onClose}>Cancel</Button>
      {problem && (
        <p id={problemId} role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}
