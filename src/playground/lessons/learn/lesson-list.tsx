import { ArrowRight, Check, Download, Presentation } from "lucide-react";
import type { ReactElement } from "react";
import { navigate } from "../../project/router.ts";
import { Button } from "../../ui/button.tsx";
import { hasDraft, readProgress } from "../storage/work.ts";
import { type Course, lessonAddress, showWorkshops } from "../store.ts";
import { Scroller } from "../ui/panel-parts.tsx";
import { Prose } from "../ui/prose.tsx";
import { Title } from "../ui/title.tsx";
import { downloadWork } from "./actions.ts";

export function LessonList({ course }: { readonly course: Course }): ReactElement {
  const { key, workshop, address } = course;
  const open = workshop.lessons.filter(({ id }) => !readProgress(key, id).isDone);
  const [next] = open;
  const done = workshop.lessons.length - open.length;
  const hasBegun = done > 0 || open.some(({ id }) => hasDraft(key, id));
  return (
    <>
      <Scroller className="lesson-body" label="Lessons">
        <h2>
          <Title text={workshop.title} />
        </h2>
        <Prose text={workshop.prose} address={address} />
        <p className="lesson-eyebrow">
          {done} of {workshop.lessons.length} done
        </p>
        <ol className="lesson-list">
          {workshop.lessons.map((lesson, index) => {
            const isDone = !open.includes(lesson);
            return (
              <li key={lesson.id}>
                <a href={`#${lessonAddress(course, lesson)}`} aria-current={lesson === next ? "step" : undefined}>
                  <span className="lesson-number" data-done={isDone}>
                    {isDone ? <Check role="img" aria-label="Done:" /> : index + 1}
                  </span>
                  <Title text={lesson.title} />
                  {!isDone && hasDraft(key, lesson.id) && <small>Started</small>}
                </a>
              </li>
            );
          })}
        </ol>
      </Scroller>
      <div className="lesson-actions">
        {next ? (
          <Button variant="primary" onClick={() => navigate(lessonAddress(course, next))}>
            {hasBegun ? "Continue" : "Start"} <ArrowRight />
          </Button>
        ) : (
          <Button variant="primary" icon={<Download />} onClick={downloadWork}>
            Download all my work
          </Button>
        )}
        <span className="spacer" />
        <Button variant="ghost" icon={<Presentation />} onClick={() => showWorkshops()}>
          Workshops…
        </Button>
      </div>
    </>
  );
}
