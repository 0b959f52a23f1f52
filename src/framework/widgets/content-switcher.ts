import { Phase } from "../app/message-pump.ts";
import { MountError } from "../app/tree.ts";
import { type ContainerArguments, splitArguments, type Widget, type WidgetOptions } from "../app/widget.ts";
import { property } from "../reactivity/property.ts";
import { Container } from "./containers.ts";
import { findById } from "./find-by-id.ts";

export interface ContentSwitcherOptions extends WidgetOptions {
  /** The id of the child to show first. By default, none shows. */
  readonly initial?: string;
}

/**
 * Shows one of its children at a time, chosen by id. The others stay mounted and keep their state.
 *
 * @example
 * yield new ContentSwitcher({ initial: "one" }, new Label("One", { id: "one" }), new Label("Two", { id: "two" }));
 */
export class ContentSwitcher extends Container {
  static override defaultCss: string = "ContentSwitcher { height: auto; }";
  /** The id of the child that shows; undefined for none. */
  declare current: string | undefined;

  constructor(...args: ContainerArguments<ContentSwitcherOptions>) {
    super(...args);
    const [options] = splitArguments(args);
    property<ContentSwitcher, "current">(this, "current", options.initial ?? undefined, {
      validate: (id) =>
        id && this._phase !== Phase.detached ? findById(this, "child", this.children, id).id : id || undefined,
      watch: () => this.#showCurrent(this.children),
    });
  }

  /** The child that shows. */
  get visibleContent(): Widget | undefined {
    return this.current ? this.children.find(({ id }) => id === this.current) : undefined;
  }

  /** Adds a child, hidden unless `setCurrent` is given. It needs an id: its own, or `id`. */
  addContent(widget: Widget, options: { readonly id?: string; readonly setCurrent?: boolean } = {}): Promise<void> {
    const id = widget.id ?? options.id;
    if (!id) throw new MountError(`${this} shows children by id, but ${widget} has none. Give it one.`);
    Object.assign(widget, { id, display: id === this.current });
    const mounted = this.mount(widget);
    if (options.setCurrent) this.current = id;
    return mounted;
  }

  /** @internal */
  override _initialChildren(): readonly Widget[] {
    const children = super._initialChildren();
    if (this.current && children.length > 0 && !this.isMounted) findById(this, "child", children, this.current);
    this.#showCurrent(children);
    return children;
  }

  #showCurrent(children: readonly Widget[]): void {
    for (const child of children) child.styles.display = this.current && child.id === this.current ? "block" : "none";
  }
}
