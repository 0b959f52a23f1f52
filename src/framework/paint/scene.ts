import type { Size } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import { placeOnScreen, windowRegion } from "../layout/locate.ts";
import type { Ink } from "./ink.ts";
import { placementsInView } from "./paint-order.ts";
import type { Paintable, SceneEntry } from "./paintable.ts";

/** Layers above all others, for the framework's own widgets. */
const SYSTEM_LAYERS: readonly string[] = ["_loading", "_toastrack", "_tooltips"];
const DEFAULT_LAYERS: readonly string[] = ["default", ...SYSTEM_LAYERS];

function drawsByScroll({ _styles: styles, _layout: state }: Paintable): boolean {
  return !!(state.ownVirtualSize || styles.keyline || state.showVerticalScrollbar || state.showHorizontalScrollbar);
}

function inputsOf(node: Paintable): unknown[] {
  const { _styles: styles, _layout: state } = node;
  if (!drawsByScroll(node)) return [styles, state.cover];
  const { virtualSize, windowSize } = state;
  const sizes = [virtualSize.width, virtualSize.height, windowSize.width, windowSize.height];
  return [styles, state.cover, styles.keyline && state.arrangement, state.scrollX, ...sizes];
}

/** Lists the widgets in view on `screens`, from the lowest to the highest. What is scrolled away is never visited. */
export function buildScene(screens: readonly Paintable[], rootInk: Ink, viewport: Size): SceneEntry[] {
  const entries: SceneEntry[] = [];
  const everywhere = new Region(0, 0, viewport.width, viewport.height);
  const overlays: (() => void)[] = [];

  const visit = (
    node: Paintable,
    region: Region,
    clip: Region,
    parentInk: Ink,
    outerLayers: readonly string[],
    isVeil: boolean,
  ): void => {
    const visible = clip.containsRegion(region) ? region : region.intersection(clip);
    if (visible.isEmpty) return;
    const ink = parentInk.child(node._styles);
    const { arrangement, cover, scrollX, scrollY } = node._layout;
    if (ink.visible) {
      entries.push({
        node,
        region,
        visible,
        ink,
        isVeil,
        scrollY: drawsByScroll(node) ? scrollY : 0,
        inputs: inputsOf(node),
      });
    }
    if (cover) visit(cover as Paintable, region.shrink(node._styles.gutter), clip, ink, outerLayers, false);
    if (cover || !arrangement) return;

    // The outermost `layers` holds for everything inside it.
    const own = node._styles.layers;
    const layers = own && outerLayers === DEFAULT_LAYERS ? [...own, ...SYSTEM_LAYERS] : outerLayers;
    const window = windowRegion(node, region);
    const childClip = clip.intersection(window);
    for (const placement of placementsInView(
      arrangement,
      layers,
      childClip.translate(scrollX - window.x, scrollY - window.y),
    )) {
      const child = placement.node as Paintable;
      const childRegion = placeOnScreen(placement, node, region, viewport);
      if (child._styles.overlay === "screen")
        overlays.push(() => visit(child, childRegion, everywhere, ink, layers, false));
      else visit(child, childRegion, childClip, ink, layers, false);
    }
  };

  screens.forEach((screen, depth) => {
    visit(screen, everywhere, everywhere, rootInk, DEFAULT_LAYERS, depth > 0);
    while (overlays.length > 0) overlays.shift()?.();
  });
  return entries;
}
