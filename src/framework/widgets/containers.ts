import { ScrollableContainer } from "../app/scrollable-container.ts";
import { Widget } from "../app/widget.ts";

/**
 * Fills its parent and stacks its children. A neutral base for your own layout.
 *
 * @example
 * yield new Container(new Label("One"), new Label("Two"));
 */
export class Container extends Widget {
  static override defaultCss: string = "Container { width: 1fr; height: 1fr; layout: vertical; }";
}

/**
 * Fills its parent and stacks its children from top to bottom.
 *
 * @example
 * yield new Vertical(new Label("One"), new Label("Two"));
 */
export class Vertical extends Widget {
  static override defaultCss: string = "Vertical { width: 1fr; height: 1fr; layout: vertical; }";
}

/**
 * Stacks its children from top to bottom, and is only as high as they are.
 *
 * @example
 * yield new VerticalGroup(new Label("One"), new Label("Two"));
 */
export class VerticalGroup extends Widget {
  static override defaultCss: string = "VerticalGroup { width: 1fr; height: auto; layout: vertical; }";
}

/**
 * Stacks its children from top to bottom, and scrolls when they do not fit.
 *
 * @example
 * yield new VerticalScroll(new Label("One"), new Label("Two"));
 */
export class VerticalScroll extends ScrollableContainer {
  static override defaultCss: string = "VerticalScroll { overflow: hidden auto; }";
}

/**
 * Fills its parent and lines up its children from left to right.
 *
 * @example
 * yield new Horizontal(new Label("One"), new Label("Two"));
 */
export class Horizontal extends Widget {
  static override defaultCss: string = "Horizontal { width: 1fr; height: 1fr; layout: horizontal; }";
}

/**
 * Lines up its children from left to right, and is only as high as they are.
 *
 * @example
 * yield new HorizontalGroup(new Label("One"), new Label("Two"));
 */
export class HorizontalGroup extends Widget {
  static override defaultCss: string = "HorizontalGroup { width: 1fr; height: auto; layout: horizontal; }";
}

/**
 * Lines up its children from left to right, and scrolls when they do not fit.
 *
 * @example
 * yield new HorizontalScroll(new Label("One"), new Label("Two"));
 */
export class HorizontalScroll extends ScrollableContainer {
  static override defaultCss: string = "HorizontalScroll { layout: horizontal; overflow: auto hidden; }";
}

/**
 * Centres its children from left to right.
 *
 * @example
 * yield new Center(new Label("One"), new Label("Two"));
 */
export class Center extends Widget {
  static override defaultCss: string = "Center { width: 1fr; height: auto; align-horizontal: center; }";
}

/**
 * Pushes its children to the right.
 *
 * @example
 * yield new Right(new Label("One"), new Label("Two"));
 */
export class Right extends Widget {
  static override defaultCss: string = "Right { width: 1fr; height: auto; align-horizontal: right; }";
}

/**
 * Centres its children from top to bottom.
 *
 * @example
 * yield new Middle(new Label("One"), new Label("Two"));
 */
export class Middle extends Widget {
  static override defaultCss: string = "Middle { width: auto; height: 1fr; align-vertical: middle; }";
}

/**
 * Fills its parent and centres its children both ways.
 *
 * @example
 * yield new CenterMiddle(new Label("One"), new Label("Two"));
 */
export class CenterMiddle extends Widget {
  static override defaultCss: string = "CenterMiddle { width: 1fr; height: 1fr; align: center middle; }";
}

/**
 * Fills its parent and puts its children in a grid. Shape it with `grid-size` and its kin.
 *
 * @example
 * yield new Grid(new Label("One"), new Label("Two"));
 */
export class Grid extends Widget {
  static override defaultCss: string = "Grid { width: 1fr; height: 1fr; layout: grid; }";
}
