import { CircleX } from "lucide-react";
import type { ReactElement } from "react";
import { useProject } from "../project/store.ts";
import { revealLocation } from "../run/store.ts";
import { Button } from "../ui/button.tsx";
import { useEditorStatus } from "./monaco/project-editor.ts";

/** Under the editor: the errors, the way out by keyboard and the cursor's place. */
export function StatusLine(): ReactElement {
  const { line, column, errors } = useEditorStatus();
  const readOnly = useProject((state) => state.readOnly);

  const showNextError = (): void => {
    const { activeFile } = useProject.getState();
    const next = errors.find(
      (error) => (error.file.localeCompare(activeFile) || error.line - line || error.column - column) > 0,
    );
    revealLocation(next ?? errors[0]);
  };

  return (
    <div className="editor-status">
      <span className="editor-leave">
        <kbd>F6</kbd> leaves the editor
      </span>
      {errors.length > 0 && (
        <Button
          small
          variant="ghost"
          className="editor-errors"
          title="Go to the next error"
          icon={<CircleX />}
          onClick={showNextError}
        >
          {errors.length === 1 ? "1 error" : `${errors.length} errors`}
        </Button>
      )}
      {readOnly && <span>Read-only</span>}
      <span className="spacer" />

      <span>
        Ln {line}, Col {column}
      </span>
    </div>
  );
}
