import { Offset, type Size } from "../geometry/geometry.ts";
import type { MouseInput } from "../input/input-parser.ts";
import type { Style } from "../text/style.ts";
import type { DomNode } from "./dom-node.ts";
import { Message } from "./message.ts";
import type { Widget } from "./widget.ts";

/** A message that the framework sends to one node alone. */
export abstract class LocalEvent extends Message {
  static override bubble: boolean = false;
}

/** The widget and its children are in the tree. It has no size yet. */
export class Mount extends LocalEvent {}
/** The widget is leaving the tree. */
export class Unmount extends LocalEvent {}
/** The app has drawn its first frame. */
export class Ready extends LocalEvent {}
/** The widget is now displayed and visible. */
export class Show extends LocalEvent {}
/** The widget is no longer displayed or visible. */
export class Hide extends LocalEvent {}
/** The widget has got the focus. */
export class Focus extends LocalEvent {}
/** The widget has lost the focus. */
export class Blur extends LocalEvent {}
/** The terminal has got the focus. */
export class AppFocus extends LocalEvent {}
/** The terminal has lost the focus. */
export class AppBlur extends LocalEvent {}
/** The screen has become the active one. */
export class ScreenResume extends LocalEvent {}
/** The screen is no longer the active one. */
export class ScreenSuspend extends LocalEvent {}

/** The widget, or for the app the terminal, has a new size. */
export class Resize extends LocalEvent {
  constructor(
    /** With border and padding. */
    readonly size: Size,
    /** Of the scrollable content. */
    readonly virtualSize: Size,
    /** Inside border and padding. */
    readonly containerSize: Size,
  ) {
    super();
  }
}

/** A bubbling event about one widget. */
export abstract class WidgetEvent extends Message {
  constructor(readonly widget: Widget) {
    super();
    this.control = widget;
  }
}

/** A descendant has got the focus. */
export class DescendantFocus extends WidgetEvent {}
/** A descendant has lost the focus. */
export class DescendantBlur extends WidgetEvent {}
/** The pointer has moved onto a widget. */
export class Enter extends WidgetEvent {}
/** The pointer has left a widget. */
export class Leave extends WidgetEvent {}

/** A key was pressed. It starts at the focused widget; if no handler stops it, bindings get it. */
export class Key extends Message {
  constructor(
    /** Such as `a`, `A`, `enter`, `question_mark` or `ctrl+shift+left`. */
    readonly key: string,
    /** The text that the key types, if any. */
    readonly character: string | undefined,
  ) {
    super();
  }

  get isPrintable(): boolean {
    return this.character !== undefined;
  }
}

/** Text was pasted into the terminal. Line ends are `\n`. */
export class Paste extends Message {
  constructor(readonly text: string) {
    super();
  }
}

/** The base of all mouse events. They start at the widget under the pointer. */
export abstract class MouseEvent extends WidgetEvent {
  readonly screenX: number;
  readonly screenY: number;
  /** 1 left, 2 middle, 3 right, 0 none. */
  readonly button: number;
  readonly shift: boolean;
  readonly meta: boolean;
  readonly ctrl: boolean;
  #receiver: DomNode;

  constructor(
    widget: Widget,
    input: MouseInput,
    /** The style of the text under the pointer; its `meta` tells what was hit. */
    readonly style: Style,
    /** How far the pointer moved since the last mouse event. */
    readonly delta: Offset,
  ) {
    super(widget);
    ({
      x: this.screenX,
      y: this.screenY,
      button: this.button,
      shift: this.shift,
      meta: this.meta,
      ctrl: this.ctrl,
    } = input);
    this.#receiver = widget;
  }

  /** From the left edge of the widget whose handler is running. */
  get x(): number {
    return this.screenX - this.#receiver.region.x;
  }

  /** From the top edge of the widget whose handler is running. */
  get y(): number {
    return this.screenY - this.#receiver.region.y;
  }

  get offset(): Offset {
    return new Offset(this.x, this.y);
  }

  get screenOffset(): Offset {
    return new Offset(this.screenX, this.screenY);
  }

  /** The position within `widget`'s content, not counting scrolling; undefined on or outside its border and padding. */
  getContentOffset(widget: Widget): Offset | undefined {
    return widget.contentRegion.contains(this.screenX, this.screenY) ? this.getContentOffsetCapture(widget) : undefined;
  }

  /** Like `getContentOffset`, also for positions outside the content. */
  getContentOffsetCapture(widget: Widget): Offset {
    const { x, y } = widget.contentRegion;
    return new Offset(this.screenX - x, this.screenY - y);
  }

  /** @internal */
  override _arrive(node: DomNode): void {
    this.#receiver = node;
  }
}

/** The pointer moved. */
export class MouseMove extends MouseEvent {}
/** A button went down. */
export class MouseDown extends MouseEvent {}
/** A button came up. */
export class MouseUp extends MouseEvent {}
/** The wheel turned up. */
export class MouseScrollUp extends MouseEvent {}
/** The wheel turned down. */
export class MouseScrollDown extends MouseEvent {}
/** The wheel tilted left. */
export class MouseScrollLeft extends MouseEvent {}
/** The wheel tilted right. */
export class MouseScrollRight extends MouseEvent {}

/** A button went down and came up on the same widget. */
export class Click extends MouseEvent {
  /** 2 for a double click, 3 for a triple click. */
  chain: number = 1;
}
