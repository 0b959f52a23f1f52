import { FlaskConical, Play, Plus, Square } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { recordInConsole } from "../console/store.ts";
import { setLayout } from "../layout/store.ts";
import { type Files, sameFiles } from "../project/files.ts";
import { messageOf } from "../project/notices.ts";
import { useProject } from "../project/store.ts";
import { count } from "../project/ui/format.ts";
import { Button, Switch } from "../ui/button.tsx";
import { toast } from "../ui/toast.tsx";
import { ResultList } from "./result-list.tsx";
import { startRun } from "./start-run.ts";
import { type TestRun, useTests } from "./store.ts";

const EDIT_DELAY_MS = 700;
const FIRST_TEST = `import { expect, runTest, test } from "cellwork/testing";
import App from "./app.ts";

test("starts and draws something", async () => {
  const pilot = await runTest(App);
  // Drive the app as a user would:
  // await pilot.press("tab", "enter");
  // await pilot.click("#add");
  expect(pilot.screenText().trim()).not.toBe("");
});
`;

/** The same files as `cellwork test` finds. */
const testPaths = (files: Files): string[] =>
  Object.keys(files)
    .filter((path) => /\.test\.[jt]s$/.test(path) && !/(^|\/)(\.|node_modules\/)/.test(path))
    .sort();

async function runProjectTests(): Promise<void> {
  const { files, session, saved } = useProject.getState();
  await saved();
  if (useProject.getState().session !== session) return;
  useTests.getState().run?.controller.abort();
  const job = { files, paths: testPaths(files), onLog: recordInConsole };
  const ended = await startRun(files, job, (run) => useTests.setState({ run }));
  if (useTests.getState().run?.controller === ended.controller) useTests.setState({ run: ended });
}

function addFirstTest(): void {
  try {
    useProject.getState().addFile("app.test.ts", FIRST_TEST);
    setLayout({ activePane: "editor" });
    void runProjectTests();
  } catch (error) {
    toast(messageOf(error), { tone: "danger" });
  }
}

function summary({ state, results }: TestRun): string {
  const counts = ["failed", "passed", "skipped"].flatMap((wanted) => {
    const amount = results.filter(({ status }) => status === wanted).length;
    return amount > 0 ? `${amount} ${wanted}` : [];
  });
  return `${{ running: "Running… ", stopped: "Stopped. ", finished: "" }[state]}${counts.join(", ")}`;
}

export default function TestsPanel(): ReactElement {
  const files = useProject((state) => state.files);
  const { run, runsOnEdit } = useTests();
  const paths = testPaths(files);
  const isCurrent = run !== undefined && sameFiles(run.files, files);

  useEffect(() => {
    if (!runsOnEdit || isCurrent || testPaths(files).length === 0) return;
    const timer = setTimeout(runProjectTests, EDIT_DELAY_MS);
    return () => clearTimeout(timer);
  }, [runsOnEdit, isCurrent, files]);

  if (paths.length === 0)
    return (
      <div className="empty tests-empty">
        <FlaskConical />
        <p>
          <b>No tests yet.</b> A <code>*.test.ts</code> file presses keys, clicks and reads the screen. It runs here and
          in the exported project.
        </p>
        <Button variant="primary" icon={<Plus />} onClick={addFirstTest}>
          Add a first test
        </Button>
      </div>
    );
  const isRunning = run?.state === "running";
  return (
    <>
      <div className="bar tests-bar">
        <Button
          small
          variant={isRunning ? "default" : "primary"}
          icon={isRunning ? <Square /> : <Play />}
          onClick={isRunning ? () => run.controller.abort() : runProjectTests}
        >
          {isRunning ? "Stop the tests" : "Run tests"}
        </Button>
        <span role="status" className="spacer">
          {run ? summary(run) : <span className="muted">{count(paths.length, "test file")}</span>}
          {run && !isCurrent && <span className="muted"> · edited since</span>}
        </span>
        <Switch checked={runsOnEdit} onChange={(runsOnEdit) => useTests.setState({ runsOnEdit })}>
          Run on edit
        </Switch>
      </div>
      <div className="tests-files">
        {paths.map((path) => (
          <div key={path}>
            <button type="button" className="link location" onClick={() => useProject.getState().openFile(path)}>
              {path}
            </button>
            <ResultList files={files} opened={3} results={run?.results.filter(({ file }) => file === path) ?? []} />
          </div>
        ))}
      </div>
    </>
  );
}
