import type { ComposeResult, DomNode } from "../app/dom-node.ts";
import type { ActiveBinding } from "../app/keyboard.ts";
import { Widget } from "../app/widget.ts";
import { cellLength } from "../text/cells.ts";
import { Content, type RenderResult } from "../text/content.ts";
import type { RenderContext } from "../text/renderable.ts";
import { Strip } from "../text/strip.ts";
import { VerticalScroll } from "../widgets/containers.ts";
import { followBindings, groupByAction } from "../widgets/follow-bindings.ts";
import { Markdown } from "../widgets/markdown/markdown.ts";
import { Static } from "../widgets/static.ts";

class BindingsTable extends Static {
  static override componentClasses: Readonly<Record<string, string>> = {
    "bindings-table--key": "The keys.",
    "bindings-table--description": "What they do.",
    "bindings-table--header": "The `bindingGroupTitle` of the class that binds them.",
  };
  static override defaultCss: string = `
    BindingsTable {
      & > .bindings-table--key { color: $text-accent; text-style: bold; }
      & > .bindings-table--description { color: $foreground; }
      & > .bindings-table--header { color: $text-primary; text-style: underline; }
    }
  `;
  /** The bindings of each node, from the focus up. */
  #sections: ReadonlyMap<DomNode, readonly ActiveBinding[]> = new Map();

  constructor() {
    super();
    followBindings(this, (bindings) => {
      const sections = new Map<DomNode, ActiveBinding[]>();
      for (const active of bindings.filter(({ binding }) => !binding.system))
        sections.set(active.node, [...(sections.get(active.node) ?? []), active]);
      this.#sections = sections;
      this.refresh();
    });
  }

  override render(): RenderResult {
    return {
      measureWidth: (_context, available) => available,
      renderLines: (context, width) => this.#draw(context, width),
    };
  }

  #draw(context: RenderContext, width: number): Strip[] {
    const sections = [...this.#sections].map(([node, bindings]) => ({
      title: (node.constructor as { readonly bindingGroupTitle?: string }).bindingGroupTitle,
      rows: groupByAction(bindings).map((group) => this.#row(group)),
    }));
    const widest = Math.max(0, ...sections.flatMap(({ rows }) => rows.map(([keys]) => cellLength(keys.plain))));
    const keyWidth = Math.max(1, Math.min(widest, width >> 1));
    const textWidth = Math.max(1, width - keyWidth - 2);
    const drawRow = ([keys, text]: readonly Content[]): Strip[] => {
      const left = keys.renderLines({ ...context, textAlign: "right" }, keyWidth);
      const right = text.renderLines(context, textWidth);
      return Array.from({ length: Math.max(left.length, right.length) }, (_, y) =>
        Strip.join([(left[y] ?? Strip.empty).adjustCellLength(keyWidth + 2), right[y] ?? Strip.empty]),
      );
    };
    return sections.flatMap(({ title, rows }, at) => [
      ...(at > 0 ? [Strip.empty] : []),
      ...(title ? drawRow([Content.empty, this.#styled(title, "header")]) : []),
      ...rows.flatMap(drawRow),
    ]);
  }

  #row(group: readonly ActiveBinding[]): Content[] {
    const [{ binding, enabled }] = group;
    const keys = new Set(group.map((active) => this.app.getKeyDisplay(active.binding)));
    const description = this.#styled(binding.description || binding.action, "description");
    const text = binding.tooltip ? Content.assemble(description, [` ${binding.tooltip}`, "dim"]) : description;
    return [this.#styled([...keys].join(" "), "key"), text].map((cell) => (enabled ? cell : cell.stylize("dim")));
  }

  #styled(text: string, part: string): Content {
    return Content.styled(text, this.getComponentPartialStyle(`bindings-table--${part}`));
  }
}

const SIDE_PANEL = `
  split: right;
  width: 33%;
  min-width: 30;
  max-width: 60;
  height: 1fr;
  padding: 0 1;
  border-left: vkey $foreground 30%;`;

/**
 * A side panel that lists every key that works now, also those that the footer leaves out. A class can give its
 * keys a heading with `static bindingGroupTitle`.
 *
 * @example
 * yield new Button("Focus me");
 * yield new KeyPanel();
 */
export class KeyPanel extends VerticalScroll {
  static override canFocus: boolean = false;
  static override defaultCss: string = `KeyPanel { ${SIDE_PANEL} }`;

  override *compose(): ComposeResult {
    yield new BindingsTable();
  }
}

/**
 * A side panel with the keys that work now, under the `static help` (Markdown) of the focused widget's class or its
 * nearest ancestor's. The actions `app.show_help_panel` and `app.hide_help_panel` add and remove one.
 *
 * @example
 * yield new Button("Focus me");
 * yield new HelpPanel();
 */
export class HelpPanel extends Widget {
  static override defaultCss: string = `
    HelpPanel {
      ${SIDE_PANEL}
      layout: vertical;
      & > #widget-help { height: auto; max-height: 50%; margin-bottom: 1; padding: 0; overflow-y: auto; }
      & > KeyPanel { split: none; width: 1fr; min-width: 0; padding: 0; border-left: none; }
    }
  `;
  #help: string = "";

  override *compose(): ComposeResult {
    yield new KeyPanel({ id: "keys-help" });
  }

  /** Shows the help of a widget, or of the nearest ancestor that has any. */
  updateHelp(widget: Widget | undefined): void {
    const helps = (widget ?? this.screen).ancestorsWithSelf.map(
      (node) => (node.constructor as { help?: unknown }).help,
    );
    const help = dedent(helps.find((text) => typeof text === "string") ?? "");
    if (help === this.#help) return;
    this.#help = help;
    void this.removeChildren("#widget-help");
    if (help) void this.mount(new Markdown(help, { id: "widget-help" }), { before: 0 });
  }

  /** @internal */
  _onMount(): void {
    this.#help = "";
    followBindings(this, () => this.updateHelp(this.screen.focused));
  }
}

/** Help is usually written in an indented template literal, which Markdown would take for code. */
function dedent(text: string): string {
  const indents = text.match(/(?<=\n)[ \t]*(?=\S)/g) ?? [""];
  const shared = Math.min(...indents.map((indent) => indent.length));
  return text.replace(new RegExp(`\\n[ \\t]{0,${shared}}`, "g"), "\n").trim();
}
