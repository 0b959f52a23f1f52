import { Content } from "../../text/content.ts";
import type { TreeNode } from "./tree-node.ts";

function entriesOf(value: object): [unknown, unknown][] {
  return Array.isArray(value) || value instanceof Map ? [...value.entries()] : Object.entries(value);
}

function leafText(value: unknown): Content {
  if (typeof value === "string") return Content.styled(JSON.stringify(value), "$text-success");
  return Content.styled(String(value), typeof value === "number" ? "$text-primary" : "italic $text-accent");
}

/** Adds a node for each entry of `value`. `within` holds the objects above, which tells a cycle. */
export function addJsonTo<T>(node: TreeNode<T>, value: unknown, within: readonly unknown[] = []): void {
  if (typeof value !== "object" || value === null) {
    node.addLeaf(leafText(value));
    return;
  }
  const above = [...within, value];
  for (const [key, item] of entriesOf(value)) {
    const name = String(key);
    const isCycle = above.includes(item);
    if (typeof item !== "object" || item === null || item instanceof Date || isCycle) {
      const text = isCycle ? Content.styled("(circular)", "dim") : leafText(item);
      node.addLeaf(Content.assemble([name, "bold"], "=", text));
    } else addJsonTo(node.add(new Content(`${Array.isArray(item) ? "[]" : "{}"} ${name}`)), item, above);
  }
}
