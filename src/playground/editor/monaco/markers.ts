import { editor, MarkerSeverity, MarkerTag, Range } from "monaco-editor/editor";
import { looksLikePython } from "../../import/python.ts";
import { useProject } from "../../project/store.ts";
import { type SourceLocation, useRun } from "../../run/store.ts";
import { onVariablesChange } from "../running-names.ts";
import type { TypeClient } from "../typescript/client.ts";
import { modelOf, pathOf, projectModels } from "./models.ts";
import { rangeIn } from "./ranges.ts";
import { tcssProblems } from "./tcss-providers.ts";

type Model = editor.ITextModel;

const CHECK_DELAY_MS = 250;
const SEVERITIES = { error: MarkerSeverity.Error, warning: MarkerSeverity.Warning, hint: MarkerSeverity.Info };
const TAGS = { error: [], unused: [MarkerTag.Unnecessary], deprecated: [MarkerTag.Deprecated] };

/** The stretch that a location names: up to its end if it has one, or else its word or the rest of its line. */
export function rangeOfLocation(model: Model, { line, column, endLine, endColumn }: SourceLocation): Range {
  const start = model.validatePosition({ lineNumber: line, column });
  const rest = model.getLineContent(start.lineNumber).slice(start.column - 1);
  const end = endColumn ?? start.column + (/^(new\s+)?[\w$#-]+/.exec(rest)?.[0] ?? rest).length;
  return model.validateRange(new Range(start.lineNumber, start.column, endLine ?? start.lineNumber, end));
}

function markTcss(model: Model): void {
  const markers = tcssProblems(model).map((problem) => ({
    ...rangeIn(model, problem),
    severity: SEVERITIES[problem.severity],
    message: problem.message,
    source: "tcss",
  }));
  editor.setModelMarkers(model, "tcss", markers);
}

async function markTypes(model: Model, client: TypeClient): Promise<void> {
  const version = model.getVersionId();
  const problems = looksLikePython(model.getValue()) ? [] : await client.ask("problems", model.uri.path);
  if (model.isDisposed() || model.getVersionId() !== version) return;
  const markers = problems.map((problem) => ({
    ...rangeIn(model, problem),
    severity: problem.kind === "error" ? MarkerSeverity.Error : MarkerSeverity.Hint,
    tags: TAGS[problem.kind],
    message: problem.message,
    code: String(problem.code),
    source: "ts",
  }));
  editor.setModelMarkers(model, "ts", markers);
}

/** Marks the faults of the latest run, but for those in TCSS that the editor finds by itself. */
function markRun(): void {
  const { problems } = useRun.getState();
  for (const model of projectModels()) {
    const markers = problems.flatMap(({ kind, message, location }) => {
      if (location?.file !== pathOf(model.uri)) return [];
      const isKnown = kind === "tcss" && tcssProblems(model).some((known) => message.includes(known.message));
      return isKnown
        ? []
        : [{ ...rangeOfLocation(model, location), severity: MarkerSeverity.Error, message, source: "run" }];
    });
    editor.setModelMarkers(model, "run", markers);
  }
}

/** Keeps the marks of type errors, TCSS faults and faults at run time up to date in every file. */
export function trackProblems(client: TypeClient): void {
  let round = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const check = async (thisRound: number): Promise<void> => {
    const active = modelOf(useProject.getState().activeFile);
    const models = projectModels().sort((a, b) => Number(b === active) - Number(a === active));
    for (const model of models) markTcss(model);
    // One file at a time, so that completion never waits behind the whole project.
    for (const model of models) {
      if (thisRound !== round) return;
      if (!model.isDisposed() && model.getLanguageId() === "typescript") await markTypes(model, client);
    }
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(check, CHECK_DELAY_MS, ++round);
  };
  useProject.subscribe((state, old) => state.files !== old.files && schedule());
  onVariablesChange(schedule);
  useRun.subscribe(({ problems }, old) => problems !== old.problems && markRun());
  editor.onWillDisposeModel((model) => {
    for (const owner of ["ts", "tcss", "run"]) editor.setModelMarkers(model, owner, []);
  });
  schedule();
  markRun();
}
