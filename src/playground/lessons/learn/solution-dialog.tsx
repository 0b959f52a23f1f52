import { lazy, type ReactElement, Suspense, useState } from "react";
import { sortPaths } from "../../editor/files/paths.ts";
import { useProject } from "../../project/workspace.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Tabs } from "../../ui/tabs.tsx";
import type { Learning } from "../store.ts";
import { takeSolution } from "./actions.ts";
import "../ui/lessons.css";

const DiffView = lazy(() => import("../../editor/diff-view.tsx"));

interface SolutionDialogProps {
  readonly place: Learning;
  readonly onClose: () => void;
}

export function SolutionDialog({ place, onClose }: SolutionDialogProps): ReactElement {
  const attempt = useProject((state) => state.files);
  const [chosen, setChosen] = useState(useProject.getState().activeFile);
  const { solution = {} } = place.lesson;
  const paths = sortPaths(Object.keys(solution)).filter((path) => solution[path] !== attempt[path]);
  const path = paths.includes(chosen) ? chosen : paths.at(0);
  if (path === undefined)
    return <Dialog title="The solution" description="Your files are the same as the solution." onClose={onClose} />;
  const take = (): void => {
    onClose();
    takeSolution(place);
  };
  const actions = (
    <>
      <Button onClick={onClose}>Keep my attempt</Button>
      <Button variant="primary" onClick={take}>
        Take the solution
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title="The solution"
      description="Red is your attempt and green is one way to solve it. Taking the solution can be undone."
      actions={actions}
      onClose={onClose}
    >
      <Tabs
        label="Files that differ"
        tabs={paths.map((id) => ({ id, title: id }))}
        active={path}
        onSelect={setChosen}
      />
      <div className="lesson-diff">
        <Suspense fallback={<p className="empty">Loading…</p>}>
          <DiffView path={path} original={attempt[path] ?? ""} modified={solution[path]} />
        </Suspense>
      </div>
    </Dialog>
  );
}
