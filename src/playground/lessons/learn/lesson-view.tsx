import { ArrowRight, Check, Eye, ListChecks, LoaderCircle, PartyPopper, RotateCcw, Undo2, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { sameFiles } from "../../project/files.ts";
import { navigate } from "../../project/router.ts";
import { useProject } from "../../project/workspace.ts";
import { ResultList } from "../../tests/result-list.tsx";
import type { TestRun } from "../../tests/store.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { allPass } from "../format/workshop.ts";
import { earlierAttempts, hasDraft, readProgress, updateProgress } from "../storage/work.ts";
import { type Learning, lessonAddress } from "../store.ts";
import { Hints } from "../ui/hints.tsx";
import { Scroller } from "../ui/panel-parts.tsx";
import { Prose } from "../ui/prose.tsx";
import { Title } from "../ui/title.tsx";
import { check, dismissCheck, reset, undo, useCheck } from "./actions.ts";
import { SolutionDialog } from "./solution-dialog.tsx";

const UNDO_LABELS = { solution: "Undo taking the solution", reset: "Undo the reset" };

function verdictOf({ state, results }: TestRun): { tone: string; text: string } {
  if (state === "running") return { tone: "info", text: "Checking your app…" };
  if (allPass(results)) return { tone: "success", text: "Well done! Every check passes." };
  const ran = results.filter(({ status }) => status !== "skipped");
  const passed = ran.filter(({ status }) => status === "passed").length;
  const score = passed > 0 ? `: ${passed} of ${ran.length} checks pass` : "";
  return { tone: "danger", text: ran.length === 0 ? "No check ran: all are skipped." : `Not yet${score}.` };
}

function Outcome({ run }: { readonly run: TestRun }): ReactElement {
  const files = useProject((state) => state.files);
  const { tone, text } = verdictOf(run);
  return (
    <div className="lesson-outcome" data-tone={tone}>
      <div className="lesson-verdict">
        {tone === "success" && <PartyPopper />}
        {tone === "info" && <LoaderCircle className="lesson-spinner" />}
        <b>{text}</b>
        <span className="spacer muted">{!sameFiles(files, run.files) && "Edited since"}</span>
        <IconButton
          small
          label={tone === "info" ? "Stop checking" : "Hide the results"}
          icon={<X />}
          onClick={dismissCheck}
        />
      </div>
      <Scroller className="lesson-results" label="Check results">
        <ResultList results={run.results} files={files} opened={1} />
      </Scroller>
    </div>
  );
}

export function LessonView({ place }: { readonly place: Learning }): ReactElement {
  const { course, lesson } = place;
  const { key, workshop, address } = course;
  const { isDone, hints } = readProgress(key, lesson.id);
  const run = useCheck((state) => state.run);
  const [showsSolution, setShowsSolution] = useState(false);
  const number = workshop.lessons.indexOf(lesson) + 1;
  const next = workshop.lessons.at(number);
  const undoable = earlierAttempts(key, lesson).at(-1);
  const goesOn = isDone && (!run || (run.state === "finished" && allPass(run.results)));
  const variant = goesOn ? "default" : "primary";
  return (
    <>
      <Scroller className="lesson-body" label="Lesson text">
        <p className="lesson-eyebrow">
          Lesson {number} of {workshop.lessons.length}
          {isDone && (
            <span className="lesson-done">
              <Check /> Done
            </span>
          )}
        </p>
        <h2>
          <Title text={lesson.title} />
        </h2>
        <Prose text={lesson.prose} address={address} />
        <Hints
          hints={lesson.hints}
          shown={hints}
          address={address}
          onShow={(count) => updateProgress(key, lesson.id, { hints: count })}
        />
      </Scroller>
      {run && <Outcome run={run} />}
      <span className="visually-hidden" role="status">
        {run && verdictOf(run).text}
      </span>
      <div className="lesson-actions">
        {lesson.check ? (
          <Button variant={variant} icon={<ListChecks />} onClick={() => check(place)}>
            Check
          </Button>
        ) : (
          <Button
            variant={variant}
            icon={<Check />}
            onClick={() => updateProgress(key, lesson.id, { isDone: !isDone })}
          >
            {isDone ? "Mark as not done" : "Mark as done"}
          </Button>
        )}
        {goesOn && (
          <Button variant="primary" onClick={() => navigate(next ? lessonAddress(course, next) : address)}>
            {next ? "Continue" : "Finish"} <ArrowRight />
          </Button>
        )}
        <span className="spacer" />
        {lesson.solution &&
          (goesOn ? (
            <IconButton label="Show solution" icon={<Eye />} onClick={() => setShowsSolution(true)} />
          ) : (
            <Button variant="ghost" title="Show solution" icon={<Eye />} onClick={() => setShowsSolution(true)}>
              <span className="lesson-long-label">Show solution</span>
            </Button>
          ))}
        {undoable && (
          <IconButton label={UNDO_LABELS[undoable.replacedBy]} icon={<Undo2 />} onClick={() => undo(place)} />
        )}
        <IconButton
          label="Reset the lesson"
          icon={<RotateCcw />}
          disabled={!hasDraft(key, lesson.id)}
          onClick={() => reset(place)}
        />
      </div>
      {showsSolution && <SolutionDialog place={place} onClose={() => setShowsSolution(false)} />}
    </>
  );
}
