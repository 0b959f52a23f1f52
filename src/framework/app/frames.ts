import type { Region } from "../geometry/region.ts";
import { invalidateLayout, measurementsChanged } from "../layout/measure.ts";
import { needsReflow, reflow } from "../layout/reflow.ts";
import { Compositor } from "../paint/compositor.ts";
import type { Paintable } from "../paint/paintable.ts";
import { buildScene } from "../paint/scene.ts";
import { findDescendants } from "./query.ts";
import type { Runtime } from "./runtime.ts";
import type { Widget } from "./widget.ts";

/** Knows what is stale, and takes it through style, layout, scene and paint. Each stage can be asked for early. */
export class Frames {
  readonly compositor: Compositor = new Compositor();
  /** Whether anything has changed since the last frame. */
  isWanted: boolean = false;
  #changedContent = new Set<Paintable>();
  #changedVisibility = new Set<Widget>();
  #toRecompose = new Set<Widget>();
  #afterMounting: (() => void)[] = [];
  #isLayoutStale: boolean = false;
  #isSceneStale: boolean = false;
  /** While above zero, the tree is half built or being drawn, and must not be laid out. */
  #holds: number = 0;

  constructor(private readonly runtime: Runtime) {}

  /** Notes that something needs a frame. */
  request(): void {
    this.#isLayoutStale = true;
    if (this.isWanted) return;
    this.isWanted = true;
    this.runtime.wake();
  }

  contentChanged(node: Paintable): void {
    if (node._entry) this.compositor.damage(node._entry.visible);
    if (node._layout.measurements) this.#changedContent.add(node);
    this.request();
  }

  damage(region: Region): void {
    this.compositor.damage(region);
    this.request();
  }

  /** Notes that something may have moved, come, gone or changed its styles. */
  sceneChanged(): void {
    this.#isSceneStale = true;
    this.request();
  }

  visibilityChanged(widget: Widget): void {
    this.#changedVisibility.add(widget);
  }

  /** Recomposes a widget once the current handler is done, however often it is asked. */
  recompose(widget: Widget): void {
    if (this.#toRecompose.has(widget) || !widget.isMounted) return;
    this.#toRecompose.add(widget);
    this.runtime.messages.enqueue(() => {
      this.#toRecompose.delete(widget);
      this.runtime.guard(() => widget.recompose());
    });
  }

  /** Holds back layout during `mount`, so that no widget is rendered before its `onMount` has run. */
  whileMounting(mount: () => void): void {
    this.#hold(mount);
  }

  whenLaidOut(run: () => void): void {
    if (this.#holds === 0) {
      this.ensureLayout();
      run();
    } else if (this.#afterMounting.push(run) === 1) {
      this.runtime.messages.enqueue(() => {
        for (const deferred of this.#afterMounting.splice(0)) this.runtime.guard(() => this.whenLaidOut(deferred));
      });
    }
  }

  ensureLayout(): void {
    if (!this.#isLayoutStale || this.#holds > 0) return;
    const { styler, screens, viewport } = this.runtime;
    this.#hold(() => {
      styler.flush();
      this.#isLayoutStale = false;
      if (this.#changedContent.size > 0) {
        const changed = this.#changedContent;
        this.#changedContent = new Set();
        for (const node of changed) if (measurementsChanged(node, viewport)) invalidateLayout(node);
      }
      for (const screen of screens.visible) {
        if (!needsReflow(screen)) continue;
        this.#isSceneStale = true;
        reflow(screen, viewport);
      }
    });
    if (this.#changedVisibility.size === 0) return;
    for (const root of this.#changedVisibility) {
      for (const widget of root.isMounted ? [root, ...findDescendants(root, () => true)] : []) widget._updateShown();
    }
    this.#changedVisibility.clear();
  }

  ensureScene(): void {
    this.ensureLayout();
    if (!this.#isSceneStale || this.#holds > 0) return;
    this.#isSceneStale = false;
    const { app, screens, viewport } = this.runtime;
    this.compositor.setScene(buildScene(screens.visible, app._ink, viewport), app._ink.background.rgb);
  }

  /** Works out a frame, and returns the output for it. */
  paint(): string {
    this.ensureScene();
    this.isWanted = this.#isLayoutStale;
    let output = "";
    this.#hold(() => {
      output = this.compositor.paint();
    });
    return output;
  }

  #hold(run: () => void): void {
    this.#holds++;
    try {
      run();
    } finally {
      this.#holds--;
    }
  }
}
