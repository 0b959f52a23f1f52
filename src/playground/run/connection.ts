// The line to the sandbox of the visible app. Listeners and channels outlive any one sandbox.
import * as v from "valibot";
import type { Channel, PageMessage } from "../../sandbox/protocol.ts";
import { type Sandbox, type SandboxEvent, takeSandbox } from "./sandbox.ts";

/** `connected`: a new sandbox has taken over, with no app yet. */
export type AppEvent = SandboxEvent | { type: "connected" };

const listeners = new Set<(event: AppEvent) => void>();
let sandbox: Sandbox | undefined;

function emit(event: AppEvent): void {
  for (const listener of listeners) listener(event);
}

/** Listens to all that the app's sandbox says, and returns what stops that. */
export function onAppEvent(listener: (event: AppEvent) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function sendToApp(message: PageMessage): void {
  sandbox?.send(message);
}

export function disconnect(): void {
  sandbox?.close();
  sandbox = undefined;
}

/** Makes sure that there is a sandbox which answers. */
export function connect(): void {
  if (sandbox && !sandbox.isClosed && !sandbox.isHung) return;
  disconnect();
  sandbox = takeSandbox();
  sandbox.onEvent = emit;
  emit({ type: "connected" });
}

export interface OpenChannel<Command> {
  send(command: Command): void;
  close(): void;
}

/**
 * Starts a channel's agent beside the app, now and in every later sandbox. `onReopen` is the time to tell a new agent
 * what the old one knew. Open a channel from one place at a time.
 */
export function openChannel<Command, Report>(
  { name, report }: Channel<Command, Report>,
  onReport: (report: Report) => void,
  onReopen?: () => void,
): OpenChannel<Command> {
  const stop = onAppEvent((event) => {
    if (event.type === "connected") {
      sendToApp({ type: "open", channel: name });
      onReopen?.();
    } else if (event.type === "report" && event.channel === name) {
      const parsed = v.safeParse(report, event.report);
      if (parsed.success) onReport(parsed.output);
    }
  });
  sendToApp({ type: "open", channel: name });
  return {
    send: (command) => sendToApp({ type: "command", channel: name, command }),
    close(): void {
      stop();
      sendToApp({ type: "close", channel: name });
    },
  };
}
