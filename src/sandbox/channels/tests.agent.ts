import { runTestFiles } from "../../live/run-tests.ts";
import type { Agent } from "../worker/agent.ts";
import { packages } from "../worker/packages.ts";
import { spawnThread } from "../worker/spawn-thread.ts";
import { toProblem } from "../worker/to-problem.ts";
import type { testsChannel } from "./tests.ts";

const agent: Agent<typeof testsChannel> = ({ report }) => ({
  async command({ files, path }): Promise<void> {
    await runTestFiles(files, {
      paths: [path],
      spawnThread,
      packages,
      onLog: (level, values) => console[level === "warning" ? "warn" : level](...values),
      onStart: ({ name, timeout }) => report({ type: "started", name: String(name), timeout }),
      onResult({ name, status, seconds, error, screen, picture }) {
        const problem = error && toProblem(error.name === "AssertionError" ? { ...error, name: "Error" } : error);
        report({ type: "result", result: { name, status, seconds, problem, screen: screen && [...screen], picture } });
      },
    });
    report({ type: "done" });
  },
});
export default agent;
