import * as cellwork from "cellwork";
import { App, type BindingSpec, Widget } from "cellwork";
import { collectionsAdapters } from "./adapters/collections.ts";
import { controlsAdapters } from "./adapters/controls.ts";
import { displayAdapters, toContent } from "./adapters/display.ts";
import { shellAdapters } from "./adapters/shell.ts";
import {
  type Adapter,
  type Adapters,
  type Case,
  type CaseNode,
  type Props,
  toCamelCase,
  type WidgetType,
  withMainValue,
} from "./case.ts";

const text: Adapter = { create: (type, { content, ...options }) => new type(toContent(content ?? ""), options) };
const container: Adapter = { create: (type, props, children) => new type(props, ...children) };
const ADAPTERS: Adapters = {
  Static: text,
  Label: text,
  Button: { create: withMainValue("label") },
  ...controlsAdapters,
  ...collectionsAdapters,
  ...displayAdapters,
  ...shellAdapters,
};

/** Builds the app of one case, and remembers the widgets that the case names. */
export class CaseBuilder {
  readonly named = new Map<Widget, Adapter>();
  /** The bindings that fired, and whatever else the observer adds. */
  readonly log: string[] = [];
  readonly #types = new Map<string, WidgetType>();

  constructor(private readonly definition: Case) {}

  createApp(): App {
    const { css = "", title = "Case", sub_title: subTitle, theme, bindings = [], tree } = this.definition;
    const builder = this;
    class CaseApp extends App {
      static override css: string = css;
      static override title: string = title;
      static override subTitle: string | undefined = subTitle;
      static override bindings: BindingSpec[] = bindings.map((binding) => ({
        ...binding,
        action: `record("${binding.key}")`,
      }));
      override compose(): Widget[] {
        return builder.createAll(tree);
      }
      actionRecord(key: string): void {
        builder.log.push(`binding ${key}`);
      }
    }
    const app = new CaseApp();
    if (theme) app.theme = theme;
    return app;
  }

  createAll(nodes: readonly CaseNode[]): Widget[] {
    return nodes.map((node) => this.#create(node));
  }

  #create({ type, id, classes, props: given = {}, children = [] }: CaseNode): Widget {
    const { borderTitle, borderSubtitle, ...props }: Props = {
      ...Object.fromEntries(Object.entries(given).map(([name, value]) => [toCamelCase(name), value])),
      id,
      classes,
    };
    const adapter = this.#adapterOf(type);
    const widget = adapter.create(this.#classOf(type), props, this.createAll(children));
    if (typeof borderTitle === "string") widget.borderTitle = borderTitle;
    if (typeof borderSubtitle === "string") widget.borderSubtitle = borderSubtitle;
    if (adapter.mounted) widget.callLater(() => adapter.mounted?.(widget, props));
    if (id) this.named.set(widget, adapter);
    return widget;
  }

  #adapterOf(type: string): Adapter {
    const declared = this.definition.types?.[type];
    return declared ? this.#adapterOf(declared.extends) : (ADAPTERS[type] ?? container);
  }

  #classOf(name: string): WidgetType {
    const declared = this.definition.types?.[name];
    if (!declared) {
      const exported: unknown = Reflect.get(cellwork, name);
      if (exported === Widget || (typeof exported === "function" && exported.prototype instanceof Widget))
        return exported as WidgetType;
      throw new Error(`cellwork exports no widget ${name}`);
    }
    if (!this.#types.has(name)) {
      const defaultCss = declared.default_css ?? "";
      const subclass = class extends this.#classOf(declared.extends) {
        static defaultCss: string = defaultCss;
      };
      this.#types.set(name, Object.defineProperty(subclass, "name", { value: name }));
    }
    return this.#types.get(name) as WidgetType;
  }
}
