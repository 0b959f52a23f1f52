import { signal } from "@preact/signals-core";
import { Content, type ContentText } from "../text/content.ts";
import { didYouMean } from "../text/suggest.ts";

const SEVERITIES = ["information", "warning", "error"] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface NotifyOptions {
  /** Shown in bold above the message, as plain text. */
  readonly title?: string;
  /** Colours the toast. Default `information`. */
  readonly severity?: Severity;
  /** Seconds until it goes; `Infinity` keeps it until it is clicked. By default, the app's `notificationTimeout`. */
  readonly timeout?: number;
  /** False shows the message as it is, without reading `[b]` and the like. Default true. */
  readonly markup?: boolean;
}

/** What one call of `notify` asked for. */
export interface Notification {
  readonly message: Content;
  readonly title: string;
  readonly severity: Severity;
}

/** The notifications of an app that have not expired. */
export class Notifications {
  readonly #current = signal<readonly Notification[]>([]);

  /** Oldest first. Reading it in `render` or `watch` subscribes. */
  get current(): readonly Notification[] {
    return this.#current.value;
  }

  add(text: ContentText, { title = "", severity = "information", markup }: NotifyOptions): Notification {
    if (!SEVERITIES.includes(severity)) {
      const advice = didYouMean(String(severity), SEVERITIES);
      throw new Error(`"${severity}" is no severity.${advice} Choose from: ${SEVERITIES.join(", ")}.`);
    }
    const isText = typeof text === "string" || text instanceof Content;
    const message = isText ? Content.from(text, markup) : new Content(String(text));
    const notification = { message, title: String(title ?? ""), severity };
    this.#current.value = [...this.#current.peek(), notification];
    return notification;
  }

  remove(notification: Notification): void {
    this.#current.value = this.#current.peek().filter((other) => other !== notification);
  }

  clear(): void {
    this.#current.value = [];
  }
}
