import type { NodeClass } from "../../../framework/app/class-info.ts";
import type { DomNode } from "../../../framework/app/dom-node.ts";
import { cellName, type StateCell } from "../../../framework/reactivity/cell.ts";
import { describeClass } from "../../../framework/reference/describe-class.ts";
import { BUILT_IN } from "../../../live/loader/packages.ts";
import type { NodeDetails } from "../inspector.ts";
import { toCode } from "./state.ts";

/** The class that `cellwork` exports under a name. */
export const exportedClass = (name: string): NodeClass | undefined => Reflect.get(BUILT_IN.cellwork, name);

export const isExported = (type: NodeClass): boolean => exportedClass(type.name) === type;

function describeStart({ restore, initial }: StateCell): string {
  if (!restore) return "Follows from other state.";
  const code = toCode(initial);
  return code && code.length < 200 && !code.includes("`") ? `Starts as \`${code}\`.` : "";
}

/** The tables of a widget's class. Its state is declared in fields, so only the instance can tell of that. */
export function aboutClass(node: DomNode): NodeDetails["about"] {
  const described = describeClass(node._info.chain[0]);
  const reactives = node._cells
    .filter(({ kind }) => kind !== "kept")
    .map((cell, index) => ({
      name: cellName(node, cell) ?? `#${index}`,
      type: cell.kind,
      description: describeStart(cell),
      // Only built-in widgets have plain reactive properties.
      from: (cell.kind === "property" && node._info.chain.find(isExported)?.name) || described.name,
    }))
    .sort((a, b) => Number(b.from === described.name) - Number(a.from === described.name));
  return { ...described, reactives } as NodeDetails["about"];
}
