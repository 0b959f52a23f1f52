import { Copy, Download, Ellipsis, GraduationCap, List, MonitorPlay, Presentation } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { setLayout } from "../../layout/store.ts";
import { navigate } from "../../project/router.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { Menu, MenuItem, MenuSeparator } from "../../ui/menu.tsx";
import { asCopy } from "../format/edit.ts";
import { useRecords } from "../storage/records.ts";
import { readProgress } from "../storage/work.ts";
import { showWorkshops, useLessons } from "../store.ts";
import { startWriting } from "../teach/actions.ts";
import { LeaveButton, StorageWarning } from "../ui/panel-parts.tsx";
import { downloadWork } from "./actions.ts";
import { TUTORIAL_KEY } from "./courses.ts";
import { LessonList } from "./lesson-list.tsx";
import { LessonView } from "./lesson-view.tsx";
import { Stepper } from "./stepper.tsx";

export default function LearnPanel(): ReactNode {
  const place = useLessons((state) => state.place);
  // Progress is read from storage as the panel is drawn.
  useRecords((state) => state.revision);
  const panel = useRef<HTMLDivElement>(null);
  const first = useRef(place);
  // The button or link that led here has gone, and the keyboard's focus with it.
  useEffect(() => {
    const isLost = document.activeElement?.matches("body, :disabled");
    if (place !== first.current && isLost) panel.current?.querySelector<HTMLElement>(".lesson-body")?.focus();
  }, [place]);
  if (place?.mode !== "learn") return undefined;
  const { course, lesson, showsList } = place;
  return (
    <div ref={panel} className="lessons">
      <div className="bar">
        {showsList ? (
          <b className="lessons-name">
            <GraduationCap /> {course.key === TUTORIAL_KEY ? "Tutorial" : "Workshop"}
          </b>
        ) : (
          <Button variant="ghost" icon={<List />} onClick={() => navigate(course.address)}>
            All lessons
          </Button>
        )}
        <span className="spacer" />
        {!showsList && <Stepper place={place} />}
        <Menu align="end" trigger={<IconButton label="Lesson actions" icon={<Ellipsis />} />}>
          <MenuItem icon={<Download />} onSelect={downloadWork}>
            Download all my work
          </MenuItem>
          <MenuSeparator />
          <MenuItem
            icon={<MonitorPlay />}
            description="Large type, no side panels"
            onSelect={() => setLayout({ presenter: true })}
          >
            Present
          </MenuItem>
          <MenuItem
            icon={<Copy />}
            description="Make these lessons your own"
            onSelect={() => startWriting(asCopy(course.files))}
          >
            Edit a copy
          </MenuItem>
          <MenuItem icon={<Presentation />} description="Open one, or write your own" onSelect={() => showWorkshops()}>
            Workshops…
          </MenuItem>
        </Menu>
        <LeaveButton />
      </div>
      <div className="lesson-progress" aria-hidden>
        {course.workshop.lessons.map(({ id }) => (
          <i key={id} data-done={readProgress(course.key, id).isDone} data-current={!showsList && id === lesson.id} />
        ))}
      </div>
      <StorageWarning />
      {showsList ? (
        <LessonList key={course.key} course={course} />
      ) : (
        <LessonView key={`${course.key}/${lesson.id}`} place={place} />
      )}
    </div>
  );
}
