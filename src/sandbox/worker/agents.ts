import type { BaseApp } from "../../framework/app/base-app.ts";
import type { AppObserver } from "../../framework/app/observer.ts";
import type { LiveSession } from "../../live/index.ts";
import type { Channel } from "../protocol.ts";
import type { Agent, AgentHandlers } from "./agent.ts";
import { send } from "./port.ts";

const AGENTS = import.meta.glob<Agent<Channel<unknown, unknown>>>("../channels/*.agent.ts", {
  eager: true,
  import: "default",
});

interface Opened {
  readonly handlers: AgentHandlers<unknown>;
  readonly observerMakers: ((app: BaseApp) => AppObserver)[];
  /** Weak, so that watching an app never keeps it alive after a reload. */
  readonly unobservers: WeakMap<BaseApp, (() => void)[]>;
}

/** The agents of the channels that the page has open. */
export class Agents {
  readonly #opened = new Map<string, Opened>();

  constructor(private readonly session: LiveSession) {}

  open(channel: string): void {
    this.close(channel);
    const { session } = this;
    const watching: Omit<Opened, "handlers"> = { observerMakers: [], unobservers: new WeakMap() };
    const handlers = AGENTS[`../channels/${channel}.agent.ts`]({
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
    this.#opened.get(channel)?.handlers.command?.(command);
  }

  close(channel: string): void {
    const opened = this.#opened.get(channel);
    this.#opened.delete(channel);
    for (const stop of (this.session.app && opened?.unobservers.get(this.session.app)) ?? []) stop();
    opened?.handlers.stop?.();
  }

  appCreated(app: BaseApp): void {
    for (const opened of this.#opened.values()) for (const make of opened.observerMakers) watch(opened, app, make);
  }
}

function watch({ unobservers }: Pick<Opened, "unobservers">, app: BaseApp, make: (app: BaseApp) => AppObserver): void {
  unobservers.set(app, [...(unobservers.get(app) ?? []), app.observe(make(app))]);
}
