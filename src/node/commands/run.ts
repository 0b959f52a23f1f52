import { basename, dirname, join, resolve } from "node:path";
import { inspect } from "node:util";
import type { App } from "../../framework/shell/app.ts";
import { LiveSession, type LocatedError } from "../../live/index.ts";
import { DiskFiles } from "../disk-files.ts";
import { nodePackages } from "../packages.ts";
import { describeError, UsageError } from "../report.ts";
import { NODE_SERVICES } from "../services.ts";
import { statOf } from "../stat.ts";
import { Terminal } from "../terminal.ts";
import { watchFiles } from "../watch.ts";

const CLEAR = "\x1b[0m\x1b[2J\x1b[H";
const NOTICE_SECONDS = 30;

function findEntry(given: string): string {
  const path = statOf(given)?.isDirectory() ? join(given, "app.ts") : given;
  if (!statOf(path)) throw new UsageError(`There is no file "${path}". Name the file that exports the app.`);
  if (/\.py$/i.test(path))
    throw new UsageError(`"${path}" is Python, and Cellwork runs TypeScript. The manual has a guide to porting.`);
  return resolve(path);
}

/** `cellwork run`. Resolves with the exit code. */
export async function runCommand(given: string, isDev: boolean): Promise<number> {
  const entry = findEntry(given);
  const [folder, files] = [dirname(entry), new DiskFiles(dirname(entry))];
  const terminal = new Terminal(() => session.stop());
  let finish = (_outcome: { result?: unknown }): void => undefined;
  const finished = new Promise<{ result?: unknown }>((resolve) => {
    finish = resolve;
  });
  /** What is wrong now. It is printed on the way out, when the app's screen is gone. */
  let problems: string[] = [];

  const showProblems = (errors: readonly LocatedError[]): void => {
    const texts = errors.map((error) => describeError(error, folder));
    if (!isDev) {
      if (problems.length === 0) problems = texts;
      finish({});
    } else if (texts.join() !== problems.join()) {
      problems = texts;
      const app = session.app as App | undefined;
      const summary = texts.map((text) => text.split("\n")[0]).join("\n");
      if (app) app.notify(summary, { severity: "error", markup: false, timeout: NOTICE_SECONDS });
      else {
        const text = `${texts.join("\n\n")}\n\nSave a fix and the app starts. Ctrl+C quits.`;
        terminal.write(`${CLEAR}\x1b[?7h${text.replaceAll("\n", "\r\n")}\x1b[?7l`);
      }
    }
  };
  const session: LiveSession = new LiveSession({
    ...nodePackages(folder),
    entry: basename(entry),
    host: { ...NODE_SERVICES, driver: terminal },
    onError: (error) => showProblems([error]),
    onExit: (result) => finish({ result }),
  });
  let isBroken = false;
  const update = async (): Promise<void> => {
    const result = await session.update(files);
    if (result.kind === "superseded") return;
    if (result.kind === "failed") showProblems(result.errors);
    else if (isBroken || result.kind === "reloaded") {
      problems = [];
      if (result.kind === "restyled" || result.kind === "unchanged") (session.app as App).clearNotifications();
    }
    isBroken = result.kind === "failed";
  };

  const onStray = (error: unknown): void => showProblems(session.locate(error));
  process.on("uncaughtException", onStray).on("unhandledRejection", onStray);
  terminal.listen({
    input: (data) => !session.app && (data.includes("\x03") || data.includes("\x11")) && finish({}),
    resize: () => undefined,
  });
  await update();
  const stopWatching = isDev ? watchFiles(folder, () => session.watchedPaths, update) : undefined;
  const { result } = await finished;
  const { app } = session;
  const hasFailed = problems.length > 0 && !(isDev && app);
  stopWatching?.();
  session.stop();
  terminal.close();
  for (const problem of problems) console.error(`${problem}\n`);
  if (result !== undefined) console.log(typeof result === "string" ? result : inspect(result));
  if (app?._exitMessage !== undefined) console.log(app._exitMessage);
  return hasFailed ? 1 : (app?.returnCode ?? 0);
}
