import { checkAction } from "../../../framework/app/actions.ts";
import type { DomNode } from "../../../framework/app/dom-node.ts";
import { characterOfKey } from "../../../framework/input/keys.ts";
import type { BindingRow } from "../inspector.ts";

/** A faulty action or `checkAction` is the app's to report, when the key is pressed. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The bindings of a widget and its ancestors, nearest first, and whether a key would reach each now. */
export function bindingsOf(chosen: DomNode): BindingRow[] {
  const { app } = chosen;
  const active = attempt(() => app.activeBindings) ?? [];
  const focusChain = (app.focused ?? app.screen).ancestorsWithSelf;
  return chosen.ancestorsWithSelf.flatMap((node) => {
    const rows = new Map<string, BindingRow>();
    for (const binding of [...node._bindings.values()].flat()) {
      const { key, action, description } = binding;
      const isTaken = (): boolean =>
        active.some((each) => each.binding.key === key) ||
        focusChain.some((each) => attempt(() => each.checkConsumeKey(key, characterOfKey(key))));
      let status: BindingRow["status"] = "waiting";
      if (!attempt(() => checkAction(action, node))) status = "off";
      else if (active.some((each) => each.node === node && each.binding === binding)) status = "active";
      else if (focusChain.includes(node) && isTaken()) status = "shadowed";
      const id = `${action} ${description} ${status}`;
      const keys = [...(rows.get(id)?.keys ?? []), key];
      rows.set(id, { owner: String(node), keys, action, description: String(description), status });
    }
    return [...rows.values()];
  });
}
