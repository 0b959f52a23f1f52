import { valuesChannel } from "../../sandbox/channels/values.ts";
import type { ValuePreview } from "../../sandbox/log.ts";
import { type OpenChannel, openChannel } from "../run/connection.ts";

/** A stopped or stuck app never answers. */
const PATIENCE_MS = 5000;

const waiting = new Map<number, (value: ValuePreview | undefined) => void>();
let channel: OpenChannel<number> | undefined;

/** Asks the app for what a preview left out. Resolves with undefined when the value is gone. */
export function expandValue(ticket: number): Promise<ValuePreview | undefined> {
  channel ??= openChannel(valuesChannel, (report) => waiting.get(report.ticket)?.(report.value));
  channel.send(ticket);
  return new Promise((resolve) => {
    const earlier = waiting.get(ticket);
    const settle = (value: ValuePreview | undefined): void => {
      clearTimeout(timer);
      waiting.delete(ticket);
      earlier?.(value);
      resolve(value);
    };
    const timer = setTimeout(settle, PATIENCE_MS);
    waiting.set(ticket, settle);
  });
}
