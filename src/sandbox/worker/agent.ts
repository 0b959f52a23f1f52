import type { BaseApp } from "../../framework/app/base-app.ts";
import type { AppObserver } from "../../framework/app/observer.ts";
import type { LiveSession } from "../../live/index.ts";
import type { Channel } from "../protocol.ts";

export interface AgentContext<Report> {
  readonly session: LiveSession;
  report(report: Report): void;
  /** Watches the running app and each later one, until the channel closes. `app` is not started yet, if it is new. */
  observe(observerFor: (app: BaseApp) => AppObserver): void;
}

export interface AgentHandlers<Command> {
  command?(command: Command): unknown;
  stop?(): void;
}

/**
 * The sandbox's end of a channel, as the default export of `channels/NAME.agent.ts`. It starts when the page opens
 * the channel and stops when the page closes it, so a closed panel costs the app nothing.
 */
export type Agent<C> =
  C extends Channel<infer Command, infer Report> ? (context: AgentContext<Report>) => AgentHandlers<Command> : never;

/** Runs `run` a while after it is first asked for, however often it is asked meanwhile. */
export function throttled(milliseconds: number, run: () => void): { request(): void; cancel(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const fire = (): void => {
    timer = undefined;
    run();
  };
  return {
    request(): void {
      timer ??= setTimeout(fire, milliseconds);
    },
    cancel: (): void => clearTimeout(timer),
  };
}
