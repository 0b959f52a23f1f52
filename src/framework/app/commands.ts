import { Content, type ContentText } from "../text/content.ts";
import type { Style } from "../text/style.ts";
import type { BaseApp } from "./base-app.ts";
import { Matcher } from "./fuzzy-matcher.ts";
import type { Screen } from "./screen.ts";
import type { Widget } from "./widget.ts";

export interface HitOptions {
  /** The command as plain text. By default, what is displayed. */
  readonly text?: string;
  /** A line of explanation under the command, as plain text. */
  readonly help?: string;
}

/** A command that the palette lists before anything is typed. */
export class DiscoveryHit {
  /** What the list shows. */
  readonly display: Content;
  readonly text: string;
  readonly help: string | undefined;
  /** Higher scores are listed first. */
  readonly score: number = 0;

  /** A string for `display` is markup. `command` runs after the palette has closed. */
  constructor(
    display: ContentText,
    readonly command: () => unknown,
    options: HitOptions = {},
  ) {
    if (typeof command !== "function")
      throw new Error(`The command "${display}" needs a function to run, such as () => this.app.bell().`);
    this.display = Content.from(display);
    this.text = options.text ?? this.display.plain;
    this.help = options.help;
  }
}

/** A command that matches a search: `new Hit(matcher.match(name), matcher.highlight(name), () => open(name))`. */
export class Hit extends DiscoveryHit {
  constructor(
    override readonly score: number,
    display: ContentText,
    command: () => unknown,
    options?: HitOptions,
  ) {
    super(display, command, options);
  }
}

/** What a provider gives: usually a generator, async or not. */
export type Hits = Iterable<DiscoveryHit> | AsyncIterable<DiscoveryHit>;

/** An entry of `static commands`. */
export type ProviderClass = new (screen: Screen, matchStyle?: Style) => Provider;

/** A source of commands for the palette. List your subclass in the `static commands` of the app or a screen. */
export abstract class Provider {
  /** The widget that had the focus when the palette opened. */
  readonly focused: Widget | undefined;
  readonly app: BaseApp;

  constructor(
    /** The screen that was active when the palette opened. */
    readonly screen: Screen,
    /** How the palette marks matching characters. */
    readonly matchStyle?: Style,
  ) {
    this.focused = screen.focused;
    this.app = screen.app;
  }

  /** A fuzzy matcher for what the user typed. */
  matcher(query: string, options: { readonly caseSensitive?: boolean } = {}): Matcher {
    return new Matcher(query, { matchStyle: this.matchStyle, ...options });
  }

  /** Override to prepare when the palette opens. Searches wait for it. */
  startup(): void | Promise<void> {}

  /** Gives the commands that match. `signal` is aborted when the user types on or closes the palette. */
  abstract search(query: string, signal: AbortSignal): Hits;

  /** Override to give commands to list before anything is typed. */
  discover(_signal: AbortSignal): Hits {
    return [];
  }

  /** Override to clean up when the palette closes. */
  shutdown(): void | Promise<void> {}
}

/** A command of `getSystemCommands` or `searchCommands`. Its texts are plain, not markup. */
export class SystemCommand {
  /** Whether it is listed before anything is typed. */
  readonly discover: boolean;

  constructor(
    readonly title: string,
    readonly help: string,
    readonly callback: () => unknown,
    options: { readonly discover?: boolean } = {},
  ) {
    this.discover = options.discover ?? true;
  }
}

/** A provider that searches a plain list of commands, which `list` gives anew each time the palette opens. */
export function listProvider(list: (screen: Screen) => Iterable<SystemCommand>): ProviderClass {
  return class ListProvider extends Provider {
    #commands: readonly SystemCommand[] = [];

    override startup(): void {
      this.#commands = [...list(this.screen)];
    }

    override *discover(): Hits {
      for (const { title, help, callback, discover } of this.#commands)
        if (discover) yield new DiscoveryHit(new Content(title), callback, { help });
    }

    *search(query: string): Hits {
      const matcher = this.matcher(query);
      for (const { title, help, callback } of this.#commands) {
        const score = matcher.match(title);
        if (score > 0) yield new Hit(score, matcher.highlight(title), callback, { help });
      }
    }
  };
}
