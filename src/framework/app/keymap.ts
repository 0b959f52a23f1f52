import { type Binding, type BindingMap, mergeBindings } from "./binding.ts";
import type { DomNode } from "./dom-node.ts";

/** Keys by binding id. Several keys have commas between them. */
export type Keymap = Readonly<Record<string, string>>;

/** For a binding that a keymap made, the ones that it stands in for. */
const originals = new WeakMap<Binding, readonly Binding[]>();

function remap(bindings: BindingMap, keymap: Keymap, owner: string): BindingMap {
  const declared = [...new Set([...bindings.values()].flat().flatMap((binding) => originals.get(binding) ?? binding))];
  const result = new Map<string, Binding[]>();
  for (const binding of declared) {
    const { id } = binding;
    if (id === undefined || !Object.hasOwn(keymap, id)) {
      result.set(binding.key, [...(result.get(binding.key) ?? []), binding]);
      continue;
    }
    const replaced = declared.filter((other) => other.id === id);
    if (replaced[0] !== binding) continue;
    for (const [key, [moved]] of mergeBindings(
      new Map(),
      [{ ...binding, key: keymap[id], keyDisplay: undefined }],
      owner,
    )) {
      originals.set(moved, replaced);
      result.set(key, [moved, ...(result.get(key) ?? [])]);
    }
  }
  return result;
}

/** Gives a node's bindings the keys of `keymap`, and those that it does not name their declared keys back. */
export function applyKeymap(node: DomNode, keymap: Keymap): void {
  const hasIds = [...node._bindings.values()].some((bindings) => bindings.some(({ id }) => id !== undefined));
  if (hasIds) node._bindings = remap(node._bindings, keymap, String(node));
}
