import { Widget } from "../app/widget.ts";

/**
 * Mounts a widget after the next frame, in its own place, so that a costly part does not hold up the first one. Until
 * then, queries do not find the widget.
 *
 * @example
 * yield new Lazy(new Label("Here a frame later"));
 */
export class Lazy extends Widget {
  static override defaultCss: string = `
    Lazy {
      display: none;
    }
  `;
  readonly #widget: Widget;

  constructor(widget: Widget) {
    super();
    if (!(widget instanceof Widget))
      throw new Error('Lazy takes the widget to mount later: new Lazy(new Label("Hi")).');
    this.#widget = widget;
  }

  /** @internal */
  _onMount(): void {
    this.callAfterRefresh(() => {
      void this.mount(this.#widget, { after: this });
      void this.remove();
    });
  }
}
