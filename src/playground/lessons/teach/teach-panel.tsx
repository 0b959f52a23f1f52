import { ListChecks, Pencil, Play, Presentation, Send, Square } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { navigate } from "../../project/router.ts";
import { count } from "../../project/ui/format.ts";
import { useProject } from "../../project/workspace.ts";
import { ResultList } from "../../tests/result-list.tsx";
import { Banner } from "../../ui/banner.tsx";
import { Button, IconButton } from "../../ui/button.tsx";
import { Tabs } from "../../ui/tabs.tsx";
import { LESSON_FILE, type Lesson, WORKSHOP_FILE, type Workshop } from "../format/workshop.ts";
import { useRecords } from "../storage/records.ts";
import { keepOpened, readFolder } from "../storage/shelf.ts";
import { showWorkshops, type Teaching, useLessons } from "../store.ts";
import { Hints } from "../ui/hints.tsx";
import { LeaveButton, Scroller, StorageWarning } from "../ui/panel-parts.tsx";
import { Prose } from "../ui/prose.tsx";
import { Title } from "../ui/title.tsx";
import { editLesson, showProblem } from "./actions.ts";
import { HandOutDialog } from "./hand-out-dialog.tsx";
import { Outline } from "./outline.tsx";
import { stopVerifying, useVerification, verdictOn, verifyLessons } from "./verify.ts";

const SIDES = [
  { id: "starter", title: "Starter" },
  { id: "solution", title: "Solution" },
] as const;
const MOST_PROBLEMS_SHOWN = 5;

/** The lesson as learners will read it, or the introduction while that is in the editor. */
function Preview({ workshop, lesson }: { readonly workshop: Workshop; readonly lesson: Lesson }): ReactElement {
  const isCover = useProject((state) => state.activeFile === WORKSHOP_FILE);
  const { title, prose } = isCover ? workshop : lesson;
  return (
    <>
      <p className="lesson-eyebrow">Preview of {isCover ? WORKSHOP_FILE : LESSON_FILE}</p>
      <h2>
        <Title text={title} />
      </h2>
      <Prose text={prose} />
      {!isCover && <Hints hints={lesson.hints} shown={lesson.hints.length} />}
    </>
  );
}

function Verdicts({ place, lessons }: { readonly place: Teaching; readonly lessons: readonly Lesson[] }): ReactNode {
  const { verdicts, running } = useVerification();
  const files = useProject((state) => state.files);
  const current = lessons.flatMap((lesson) => verdictOn(verdicts, lesson) ?? []);
  const faulty = current.filter(({ fault }) => fault);
  if (!running && faulty.length === 0 && current.length < lessons.length) return undefined;
  const outcome =
    faulty.length > 0
      ? `${count(faulty.length, "lesson")} to mend.`
      : "Every solution passes, and every starter fails.";
  return (
    <div className="lesson-outcome" data-tone={running ? "info" : faulty.length > 0 ? "danger" : "success"}>
      <div className="lesson-verdict" role="status">
        <b>{running ? `Verifying lesson ${verdicts.length + 1} of ${lessons.length}…` : outcome}</b>
      </div>
      {faulty.length > 0 && (
        <Scroller className="lesson-results" label="Lessons to mend">
          {faulty.map(({ lesson, fault, results }) => {
            const isOpen = place.lessonId === lesson.id && place.side === "solution";
            return (
              <div key={lesson.id}>
                <button
                  type="button"
                  className="link"
                  onClick={() => editLesson(place.key, lesson.id, results ? "solution" : "starter")}
                >
                  {lesson.title}
                </button>
                : {fault}
                <ResultList
                  results={results?.filter(({ problem }) => problem) ?? []}
                  files={isOpen ? files : {}}
                  opened={1}
                />
              </div>
            );
          })}
        </Scroller>
      )}
    </div>
  );
}

export default function TeachPanel(): ReactNode {
  const place = useLessons((state) => state.place);
  useRecords((state) => state.revision);
  const isVerifying = useVerification((state) => state.running !== undefined);
  const [isHandingOut, setHandingOut] = useState(false);
  if (place?.mode !== "teach") return undefined;
  const folder = readFolder("written", place.key);
  const lesson = folder?.workshop.lessons.find(({ id }) => id === place.lessonId);
  if (!folder || !lesson) return undefined;
  const { workshop, problems } = folder;
  const tryOut = (): void => {
    void keepOpened(folder);
    void navigate(`lessons/${workshop.id}/${lesson.id}`);
  };
  return (
    <div className="lessons">
      <div className="bar">
        <b className="lessons-name">
          <Pencil /> <Title text={workshop.title} />
        </b>
        <span className="spacer" />
        <IconButton label="Workshops…" icon={<Presentation />} onClick={() => showWorkshops()} />
        <LeaveButton />
      </div>
      <StorageWarning />
      <Outline place={place} lessons={workshop.lessons} />
      <div className="bar teach-sides">
        <span className="muted">The editor shows its</span>
        <Tabs
          label="Version in the editor"
          tabs={SIDES}
          active={place.side}
          onSelect={(side) => editLesson(place.key, lesson.id, side)}
        />
      </div>
      <Scroller key={lesson.id} className="lesson-body" label="Preview">
        {problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => (
          <Banner key={problem.file + problem.line + problem.message} tone="danger">
            <button type="button" className="link location" onClick={() => showProblem(place, problem)}>
              {problem.file}:{problem.line}
            </button>{" "}
            {problem.message}
          </Banner>
        ))}
        <Preview workshop={workshop} lesson={lesson} />
      </Scroller>
      <Verdicts place={place} lessons={workshop.lessons} />
      <div className="lesson-actions">
        <Button
          icon={isVerifying ? <Square /> : <ListChecks />}
          title="Check that each solution passes and each starter fails"
          onClick={() => (isVerifying ? stopVerifying() : verifyLessons(workshop.lessons))}
        >
          {isVerifying ? "Stop" : "Verify"}
        </Button>
        <Button
          icon={<Play />}
          title="Take this lesson as a learner. Back returns here."
          disabled={problems.length > 0}
          onClick={tryOut}
        >
          Try it
        </Button>
        <span className="spacer" />
        <Button variant="primary" icon={<Send />} onClick={() => setHandingOut(true)}>
          Hand out…
        </Button>
      </div>
      {isHandingOut && <HandOutDialog folder={folder} onClose={() => setHandingOut(false)} />}
    </div>
  );
}
