// The sandbox's worker: one live session, driven by the page.
import type { LocatedError } from "../../live/errors/located-error.ts";
import { LiveSession } from "../../live/session.ts";
import type { PageMessage, SandboxMessage } from "../protocol.ts";
import { Agents } from "./agents.ts";
import { endGroups, forwardConsole } from "./console.ts";
import { FloodGate } from "./flood-gate.ts";
import { packages } from "./packages.ts";
import { receivePack } from "./packs.ts";
import { PageDriver } from "./page-driver.ts";
import { listenToPage, send } from "./port.ts";
import { preview } from "./preview.ts";
import { spawnThread } from "./spawn-thread.ts";
import { toProblem } from "./to-problem.ts";

// Enough to reach the user's frames from deep inside the framework.
Error.stackTraceLimit = 60;

/** What a new app says while it starts must reach the page after the outcome of its run, which resets the page. */
let afterOutcome: SandboxMessage[] | undefined;
let latestRun = 0;

function sendAboutApp(message: SandboxMessage): void {
  if (afterOutcome) afterOutcome.push(message);
  else send(message);
}

const errors = new FloodGate<LocatedError>(10, (each) =>
  sendAboutApp({ type: "problems", problems: each.map(toProblem) }),
);
const offers = new FloodGate<SandboxMessage>(1, ([offer]) => send(offer));
const driver = new PageDriver(send, (): boolean => {
  const app = session.app;
  if (!app?.isRunning) return false;
  app._runtime?.repaintAll();
  app.flushFrame();
  return true;
});
const onLog = forwardConsole((error) => session.locate(error)[0]?.frames ?? []);
const session: LiveSession = new LiveSession({
  host: {
    driver,
    spawnThread,
    onLog,
    openUrl: (url) => offers.push({ type: "open-url", url: String(url) }),
    saveFile(name, text) {
      offers.push({ type: "save-file", name, text });
      return undefined;
    },
  },
  packages,
  onError: (error) => errors.push(error),
  onApp(app) {
    afterOutcome = [];
    agents.appCreated(app);
  },
  onExit: (result) => sendAboutApp({ type: "exited", value: result === undefined ? undefined : preview(result).text }),
});
const agents = new Agents(session);

async function run({ id, files, restart }: Extract<PageMessage, { type: "run" }>): Promise<void> {
  latestRun = id;
  endGroups();
  send({ type: "began", id });
  if (!session.app && agents.areLoading) {
    await agents.loaded();
    if (id !== latestRun) return;
  }
  const result = await (restart ? session.restart(files) : session.update(files));
  if (id !== latestRun && result.kind === "superseded") return;
  if (result.kind === "started" || result.kind === "reloaded") errors.clear();
  session.app?.flushFrame();
  const problems = result.kind === "failed" ? result.errors.map(toProblem) : [];
  send({ type: "ran", id, outcome: result.kind, isRunning: session.app?.isRunning ?? false, problems });
  const waiting = afterOutcome ?? [];
  afterOutcome = undefined;
  for (const message of waiting) send(message);
}

function receive(message: PageMessage): void {
  if (message.type === "ping") send({ type: "pong", id: message.id });
  else if (message.type === "painted") driver.painted();
  else if (message.type === "run") void run(message);
  else if (message.type === "prepare") void session.prepare(message.files);
  else if (message.type === "pack") receivePack(message.name, message.source);
  else if (message.type === "open") agents.open(message.channel);
  else if (message.type === "command") agents.command(message.channel, message.command);
  else if (message.type === "close") agents.close(message.channel);
  else {
    if (message.type === "input") driver.input(message.data);
    else driver.resize(message.columns, message.rows);
    // The answer to a key should not wait for the frame rate.
    session.app?.flushFrame();
  }
}

function reportUncaught(event: Event, thrown: unknown): void {
  event.preventDefault();
  for (const error of session.locate(thrown)) errors.push(error);
}

self.addEventListener("error", (event) => reportUncaught(event, event.error ?? event.message));
self.addEventListener("unhandledrejection", (event) => reportUncaught(event, event.reason));
listenToPage(receive);
