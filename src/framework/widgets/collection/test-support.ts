import { Message, messageName } from "../../app/message.ts";
import type { Pilot } from "../../testing/pilot.ts";
import { Content } from "../../text/content.ts";
import type { Renderable } from "../../text/renderable.ts";

/** For tests: notes the widgets' messages that reach the app. Each call of the result takes out what has been noted. */
export function noteMessages(pilot: Pilot, detail: (message: never) => unknown): () => string[] {
  const notes: string[] = [];
  pilot.app.on(Message, (message) => {
    const [, name] = messageName(message.constructor).split(".");
    if (name) notes.push(`${name} ${detail(message as never) ?? ""}`.trim());
  });
  return () => notes.splice(0);
}

/** For tests: a line of text that counts how often it is measured or drawn. */
export function countedText(text: string, work: { count: number }): Renderable {
  const content = new Content(text);
  const counted = <T>(result: T): T => {
    work.count++;
    return result;
  };
  return {
    measureWidth: () => counted(text.length),
    measureHeight: () => counted(1),
    renderLines: (context, width) => counted(content.renderLines(context, width)),
  };
}
