import type { BindingSpec } from "../../app/binding.ts";
import type { DiscoveryHit, ProviderClass } from "../../app/commands.ts";
import type { ComposeResult, DomNode } from "../../app/dom-node.ts";
import { type Click, Key } from "../../app/events.ts";
import { Message } from "../../app/message.ts";
import { ModalScreen, type Screen } from "../../app/screen.ts";
import type { WidgetOptions } from "../../app/widget.ts";
import { Content } from "../../text/content.ts";
import { Horizontal, Vertical } from "../../widgets/containers.ts";
import { Input } from "../../widgets/input/input.ts";
import { LoadingIndicator } from "../../widgets/loading-indicator.ts";
import { Option } from "../../widgets/option-list/option.ts";
import { OptionList } from "../../widgets/option-list/option-list.ts";
import { Static } from "../../widgets/static.ts";
import type { Worker } from "../../workers/worker.ts";
import { CommandSearch } from "./command-search.ts";

export interface CommandPaletteOptions extends WidgetOptions {
  /** Where the commands come from. By default, the `commands` of the app and of the active screen. */
  readonly providers?: readonly ProviderClass[];
  /** Shown while nothing is typed. */
  readonly placeholder?: string;
}

/** Hits that trickle in are shown this often, and a search that takes longer than that shows that it is busy. */
const BATCH_SECONDS = 0.1;

/** The palette has opened. It is sent to the app. */
class PaletteOpened extends Message {}

/** The palette has closed. It is sent to the app. */
class PaletteClosed extends Message {
  constructor(
    /** False if the user left without choosing. */
    readonly optionSelected: boolean,
  ) {
    super();
  }
}

/** Another command is highlighted. It is sent to the app. */
class PaletteOptionHighlighted extends Message {
  constructor(readonly hit: DiscoveryHit) {
    super();
  }
}

class SearchIcon extends Static {}
class CommandInput extends Input {}
class CommandList extends OptionList {
  static override canFocus: boolean = false;
}

/**
 * The search for commands that Ctrl+P opens. Push one yourself to search other providers.
 *
 * @example
 * yield new Button("Commands", { action: "app.command_palette" });
 */
export class CommandPalette extends ModalScreen<never> {
  static readonly Opened: typeof PaletteOpened = PaletteOpened;
  static readonly Closed: typeof PaletteClosed = PaletteClosed;
  static readonly OptionHighlighted: typeof PaletteOptionHighlighted = PaletteOptionHighlighted;
  static override autoFocus: string = "CommandInput";
  static override componentClasses: Readonly<Record<string, string>> = {
    "command-palette--help-text": "The explanation under a command.",
    "command-palette--highlight": "The characters that match the search.",
  };
  static override bindings: readonly BindingSpec[] = [
    { key: "escape", action: "escape", description: "Exit the command palette", show: false },
    { key: "down", action: "command_list('cursor_down')", description: "Next command", show: false },
    { key: "up", action: "command_list('cursor_up')", description: "Previous command", show: false },
    { key: "pagedown", action: "command_list('page_down')", description: "Next page", show: false },
    { key: "pageup", action: "command_list('page_up')", description: "Previous page", show: false },
    { key: "ctrl+home", action: "command_list('first')", description: "First command", show: false },
    { key: "ctrl+end", action: "command_list('last')", description: "Last command", show: false },
  ];
  // Apps often style `Screen`, `Input` and the containers by type, which would wreck the palette. So these rules are
  // as strong as the app's, and name ids to be more specific.
  static override css: string = `
    CommandPalette.-textual-system {
      layout: vertical;
      align: center top;
      padding: 0;
      border: none;
      overflow: hidden hidden;
      color: $foreground;
      background: $background 60%;
    }
    #--container, #--input, #--icon, #--query, #--results, #--busy {
      dock: none; layer: default; margin: 0; padding: 0; border: none; width: 1fr; height: auto; min-height: 0;
      align: left top; color: $foreground; background: transparent;
    }
    #--container { max-width: 100; margin-top: 2; border: hkey $border; background: $surface; }
    #--input { height: 3; padding: 1 0; }
    #--icon { width: 5; height: 1; padding-left: 1; content-align: left top; }
    #--query { height: 1; background-tint: $foreground 0%; }
    #--results { max-height: 55vh; }
    #--busy { height: 1; }
  `;
  static override defaultCss: string = `
    CommandPalette {
      & > .command-palette--help-text { text-style: dim not bold; }
      & > .command-palette--highlight { text-style: bold underline; }
      CommandList > .option-list--option { padding: 0 2; text-style: bold; }
      CommandList > .option-list--option-highlighted {
        color: $block-cursor-foreground;
        background: $block-cursor-background;
      }
    }
  `;
  readonly #providers: readonly ProviderClass[] | undefined;
  readonly #input: CommandInput;
  readonly #list = new CommandList({ id: "--results" });
  readonly #busy = new LoadingIndicator({ id: "--busy" });
  #search: CommandSearch | undefined;
  #worker: Worker | undefined;
  #query: string | undefined;
  /** What the list shows, and whether that is for the current query. */
  #hits: readonly DiscoveryHit[] = [];
  #isListCurrent: boolean = false;
  /** Enter was pressed before the results for what was typed had come. */
  #choosesFirst: boolean = false;
  #hasChosen: boolean = false;

  constructor(options: CommandPaletteOptions = {}) {
    super({ id: "--command-palette", ...options });
    this.addClass("-textual-system");
    this.#providers = options.providers;
    this.#input = new CommandInput({ id: "--query", placeholder: options.placeholder ?? "Search for commands…" });
    this.#busy.display = false;
  }

  /** Whether a palette is the app's active screen. */
  static isOpen(app: { readonly screen: Screen }): boolean {
    return app.screen instanceof CommandPalette;
  }

  override *compose(): ComposeResult {
    const row = new Horizontal({ id: "--input" }, new SearchIcon("🔎", { id: "--icon" }), this.#input);
    yield new Vertical({ id: "--container" }, row, this.#list, this.#busy);
  }

  actionEscape(): void {
    void this.dismiss();
  }

  actionCommandList(action: string): void {
    this.#list.runAction(action);
  }

  /** @internal */
  _onMount(): void {
    const caller = this.app.screenStack.at(-2) ?? this;
    const commandsOf = (node: DomNode): Iterable<ProviderClass> => (node.constructor as typeof Screen).commands;
    const types = new Set(this.#providers ?? [...commandsOf(this.app), ...commandsOf(caller)]);
    const style = this.getComponentPartialStyle("command-palette--highlight");
    const providers = [...types].map((type) => {
      if (typeof type?.prototype?.search === "function") return new type(caller, style);
      throw new Error("Each entry of static commands must be a class that extends Provider and has a search() method.");
    });
    this.#search = new CommandSearch(this, providers);
    this.#startSearch();
    this.app.postMessage(new PaletteOpened());
  }

  /** @internal */
  override _onUnmount(): void {
    this.#search?.close();
    this.app.postMessage(new PaletteClosed(this.#hasChosen));
  }

  /** @internal */
  _onClick(event: Click): void {
    if (event.widget === this) void this.dismiss();
  }

  /** @internal */
  _onInputChanged(): void {
    this.#startSearch();
  }

  /** @internal */
  _onInputSubmitted(): void {
    if (this.#isListCurrent) this.#list.actionSelect();
    else this.#choosesFirst = true;
  }

  /** @internal */
  _onOptionListOptionHighlighted({ optionIndex }: OptionList.OptionHighlighted): void {
    const hit = this.#hits.at(optionIndex);
    if (hit) this.app.postMessage(new PaletteOptionHighlighted(hit));
  }

  /** @internal */
  _onOptionListOptionSelected({ optionIndex }: OptionList.OptionSelected): void {
    const { app } = this;
    this.#hasChosen = true;
    void this.dismiss();
    app.callLater(this.#hits[optionIndex].command);
  }

  /** @internal What happens inside is not for the app's handlers. Editing keys go on, to reach the input's bindings. */
  override _handle(message: Message): void {
    super._handle(message);
    // Bindings run only for keys that nobody stopped, so the palette runs its own first.
    const [binding] = (message instanceof Key && this._bindings.get(message.key)) || [];
    if (message instanceof Key && !binding && !message.isPrintable) return;
    if (binding) this._guard(() => this.runAction(binding.action));
    message.stop();
  }

  #startSearch(): void {
    const query = this.#input.value.trim();
    if (query === this.#query) return;
    this.#query = query;
    this.#isListCurrent = this.#choosesFirst = false;
    this.#worker?.cancel();
    this.#worker = this.runWorker((signal) => this.#gather(query, signal), { name: "command search" });
  }

  async #gather(query: string, signal: AbortSignal): Promise<void> {
    const hits: DiscoveryHit[] = [];
    let shown = 0;
    const timer = this.setInterval(BATCH_SECONDS, () => {
      this.#busy.display = true;
      if (hits.length > shown || !this.#isListCurrent) this.#show(hits, false);
      shown = hits.length;
    });
    signal.addEventListener("abort", () => timer.stop());
    await this.#search?.run(query, signal, (hit) => hits.push(hit));
    if (signal.aborted) return;
    timer.stop();
    this.#busy.display = false;
    this.#show(hits, true);
  }

  #show(hits: readonly DiscoveryHit[], isComplete: boolean): void {
    const list = this.#list;
    // Once the user has moved the highlight, later hits do not take it away.
    const kept = this.#isListCurrent && list.highlighted ? this.#hits[list.highlighted] : undefined;
    const helpStyle = this.getComponentPartialStyle("command-palette--help-text");
    this.#hits = hits.toSorted((a, b) => b.score - a.score);
    this.#isListCurrent = isComplete || hits.length > 0;
    list.setOptions(
      this.#hits.map(({ display, help }) => (help ? Content.assemble(display, "\n", [help, helpStyle]) : display)),
    );
    if (hits.length > 0) list.highlighted = kept ? this.#hits.indexOf(kept) : 0;
    else if (isComplete && this.#query) list.addOption(new Option("No matches found", { disabled: true }));
    if (this.#choosesFirst && this.#isListCurrent) list.actionSelect();
  }
}

export declare namespace CommandPalette {
  type Opened = PaletteOpened;
  type Closed = PaletteClosed;
  type OptionHighlighted = PaletteOptionHighlighted;
}
