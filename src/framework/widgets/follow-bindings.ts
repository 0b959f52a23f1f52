import type { ActiveBinding } from "../app/keyboard.ts";
import type { Widget } from "../app/widget.ts";
import { trackOnce } from "../reactivity/track.ts";

/**
 * Reports the bindings of `widget`'s screen whenever they may have changed. It waits for the
 * current handler to return, so that `checkAction` never sees an app that is half set up.
 */
export function followBindings(widget: Widget, onChange: (bindings: readonly ActiveBinding[]) => void): void {
  widget._whileMounted(() => {
    let stop: (() => void) | undefined;
    const update = (): void => {
      let bindings: readonly ActiveBinding[] | undefined;
      const read = (): void => {
        bindings = widget.screen.activeBindings;
      };
      stop?.();
      stop = trackOnce(
        () => widget._guard(read),
        () => widget.callLater(update),
      );
      if (bindings) onChange(bindings);
    };
    widget.callLater(update);
    return () => stop?.();
  });
}

/** Bindings that run the same action, together, in the order of each action's first binding. */
export function groupByAction(bindings: readonly ActiveBinding[]): ActiveBinding[][] {
  const groups = new Map<string, ActiveBinding[]>();
  for (const active of bindings)
    groups.set(active.binding.action, [...(groups.get(active.binding.action) ?? []), active]);
  return [...groups.values()];
}
