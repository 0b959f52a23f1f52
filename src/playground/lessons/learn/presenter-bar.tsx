import { type ReactElement, useState } from "react";
import { setLayout } from "../../layout/store.ts";
import { Button } from "../../ui/button.tsx";
import type { Learning } from "../store.ts";
import { Title } from "../ui/title.tsx";
import { SolutionDialog } from "./solution-dialog.tsx";
import { Stepper } from "./stepper.tsx";

/** Stands in for the lesson's panel, which presenter mode hides. */
export default function PresenterBar({ place }: { readonly place: Learning }): ReactElement {
  const { course, lesson } = place;
  const [showsSolution, setShowsSolution] = useState(false);
  return (
    <nav className="presenter-bar" aria-label="Presented lesson">
      <Stepper place={place} />
      <h2>
        <span className="muted">{course.workshop.lessons.indexOf(lesson) + 1}.</span> <Title text={lesson.title} />
      </h2>
      {lesson.solution && <Button onClick={() => setShowsSolution(true)}>Show solution</Button>}
      <Button onClick={() => setLayout({ presenter: false })}>Stop presenting</Button>
      {showsSolution && <SolutionDialog place={place} onClose={() => setShowsSolution(false)} />}
    </nav>
  );
}
