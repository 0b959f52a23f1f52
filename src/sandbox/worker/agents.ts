import type { BaseApp } from "../../framework/app/base-app.ts";
import type { AppObserver } from "../../framework/app/observer.ts";
import type { LiveSession } from "../../live/index.ts";
import type { Channel } from "../protocol.ts";
import type { Agent, AgentHandlers } from "./agent.ts";
import { send } from "./port.ts";

type AnyAgent = Agent<Channel<unknown, unknown>>;

/** The timeline records from the first frame on. The others load when their channels open. */
const EARLY = import.meta.glob<AnyAgent>("../channels/timeline.agent.ts", { eager: true, import: "default" });
const LATE = import.meta.glob<AnyAgent>(["../channels/*.agent.ts", "!**/timeline.agent.ts"], { import: "default" });
/** A slow download does not keep an app from starting for longer than this. */
const LONGEST_WAIT_MS = 1000;

interface Loading {
  readonly commands: unknown[];
  readonly done: Promise<unknown>;
}

interface Opened {
  readonly handlers: AgentHandlers<unknown>;
  readonly observerMakers: ((app: BaseApp) => AppObserver)[];
  /** Weak, so that watching an app never keeps it alive after a reload. */
  readonly unobservers: WeakMap<BaseApp, (() => void)[]>;
}

/** The agents of the channels that the page has open. */
export class Agents {
  readonly #opened = new Map<string, Opened>();
  readonly #loading = new Map<string, Loading>();

  constructor(private readonly session: LiveSession) {}

  get areLoading(): boolean {
    return this.#loading.size > 0;
  }

  /** Resolves when the agents that are on their way can watch an app from its start. */
  loaded(): Promise<unknown> {
    const all = Promise.all([...this.#loading.values()].map(({ done }) => done));
    return Promise.race([all, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
  }

  open(channel: string): void {
    this.close(channel);
    const path = `../channels/${channel}.agent.ts`;
    if (path in EARLY) {
      this.#start(channel, EARLY[path]);
      return;
    }
    const isWanted = (): boolean => this.#loading.get(channel) === loading && this.#loading.delete(channel);
    const started = LATE[path]().then((agent) => {
      if (!isWanted()) return;
      this.#start(channel, agent);
      for (const command of loading.commands) this.command(channel, command);
    });
    const done = started.catch((error) => {
      isWanted();
      reportError(error);
    });
    const loading: Loading = { commands: [], done };
    this.#loading.set(channel, loading);
  }

  #start(channel: string, agent: AnyAgent): void {
    const { session } = this;
    const watching: Omit<Opened, "handlers"> = { observerMakers: [], unobservers: new WeakMap() };
    const handlers = agent({
      session,
      report: (report) => send({ type: "report", channel, report }),
      observe(make) {
        watching.observerMakers.push(make);
        if (session.app) watch(watching, session.app, make);
      },
    });
    this.#opened.set(channel, { handlers, ...watching });
  }

  command(channel: string, command: unknown): void {
    this.#loading.get(channel)?.commands.push(command);
    this.#opened.get(channel)?.handlers.command?.(command);
  }

  close(channel: string): void {
    const opened = this.#opened.get(channel);
    this.#opened.delete(channel);
    this.#loading.delete(channel);
    for (const stop of (this.session.app && opened?.unobservers.get(this.session.app)) ?? []) stop();
    opened?.handlers.stop?.();
  }

  appCreated(app: BaseApp): void {
    for (const opened of this.#opened.values()) for (const make of opened.observerMakers) watch(opened, app, make);
  }
}

function watch({ unobservers }: Pick<Opened, "unobservers">, app: BaseApp, make: (app: BaseApp) => AppObserver): void {
  unobservers.set(app, [...(unobservers.get(app) ?? []), app.addObserver(make(app))]);
}
