import type { BindingSpec } from "../../app/binding.ts";

/** Bindings that the footer does not show, from a compact table. */
export function hiddenBindings(
  rows: readonly (readonly [keys: string, action: string, description: string])[],
): readonly BindingSpec[] {
  return rows.map(([key, action, description]) => ({ key, action, description, show: false }));
}
