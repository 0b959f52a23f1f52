import { ArrowDown, ArrowUp, Check, LoaderCircle, Trash2, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { IconButton } from "../../ui/button.tsx";
import { moveLesson } from "../format/edit.ts";
import type { Lesson } from "../format/workshop.ts";
import type { Teaching } from "../store.ts";
import { Title } from "../ui/title.tsx";
import { TitleForm } from "../ui/title-form.tsx";
import { appendLesson, changeWorkshop, deleteLesson } from "./actions.ts";
import { useVerification, verdictOn } from "./verify.ts";

interface OutlineProps {
  readonly place: Teaching;
  readonly lessons: readonly Lesson[];
}

const reveal = (row: HTMLElement | null): void => void row?.scrollIntoView({ block: "nearest" });

/** The lessons, to choose, reorder, delete and add to. */
export function Outline({ place: { key, lessonId }, lessons }: OutlineProps): ReactElement {
  const { verdicts, running } = useVerification();
  const row = (lesson: Lesson, index: number): ReactElement => {
    const { id, title } = lesson;
    const verdict = verdictOn(verdicts, lesson);
    let mark: ReactNode = index + 1;
    if (running?.lessonId === id) mark = <LoaderCircle className="lesson-spinner" />;
    else if (verdict)
      mark = verdict.fault ? <X role="img" aria-label="Faulty:" /> : <Check role="img" aria-label="Verified:" />;
    // Not `disabled`, which would drop the keyboard's focus at the end of the list.
    const mover = (step: number, word: string, icon: ReactNode): ReactElement => (
      <IconButton
        small
        label={`Move “${title}” ${word}`}
        icon={icon}
        aria-disabled={!lessons[index + step]}
        onClick={() => changeWorkshop(key, (files) => moveLesson(files, id, step))}
      />
    );
    return (
      <li key={id} ref={id === lessonId ? reveal : undefined}>
        <a href={`#teach/${key}/${id}`} aria-current={id === lessonId ? "step" : undefined}>
          <span className="lesson-number" data-done={verdict && !verdict.fault} data-faulty={!!verdict?.fault}>
            {mark}
          </span>
          <Title text={title} />
        </a>
        {mover(-1, "up", <ArrowUp />)}
        {mover(1, "down", <ArrowDown />)}
        <IconButton
          small
          label={`Delete “${title}”`}
          icon={<Trash2 />}
          disabled={lessons.length === 1}
          onClick={() => deleteLesson(key, lesson)}
        />
      </li>
    );
  };
  return (
    <div className="teach-outline">
      <ol className="lesson-list" aria-label="Lessons">
        {lessons.map(row)}
      </ol>
      <TitleForm
        label="Title of a new lesson"
        action="Add lesson"
        fallback="New lesson"
        onSubmit={(title) => appendLesson(key, title)}
      />
    </div>
  );
}
