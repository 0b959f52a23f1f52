import { SIZE_PSEUDO_CLASS } from "../tcss/selector.ts";
import type { DomNode } from "./dom-node.ts";
import type { Widget } from "./widget.ts";

/** The pseudo-classes that depend on which siblings or children are displayed. */
export const STRUCTURAL = /^:(first-|last-|odd|even|empty)/;

const indices = new WeakMap<readonly Widget[], Map<DomNode, number>>();

const siblingsOf = (node: DomNode): readonly Widget[] => node.parent?._displayedChildren ?? [];

function indexAmongSiblings(node: DomNode): number {
  const siblings = siblingsOf(node);
  let index = indices.get(siblings);
  if (!index) {
    index = new Map(siblings.map((sibling, at) => [sibling, at]));
    indices.set(siblings, index);
  }
  return index.get(node) ?? Number.NaN;
}

function matchesSize(node: DomNode, name: string): boolean {
  const [, axis, comparison, limit] = SIZE_PSEUDO_CLASS.exec(name) ?? [];
  const extent = node._runtime?.viewport[axis as "width" | "height"] ?? Number.NaN;
  return comparison === "gt" ? extent > Number(limit) : extent < Number(limit);
}

export function hasPseudoClass(node: DomNode, name: string): boolean {
  const isSameType = (sibling: DomNode): boolean => sibling instanceof node.constructor;
  switch (name) {
    case "hover":
      return node._hovered;
    case "focus":
      return node._focused;
    case "blur":
      return !node.hasPseudoClass("focus");
    case "focus-within":
      return node._focusWithin;
    case "can-focus":
      return node._asWidget?.canFocus === true;
    case "disabled":
      return node.isDisabled;
    case "enabled":
      return !node.isDisabled;
    case "dark":
      return node._runtime?.styler.rootInk.dark !== false;
    case "light":
      return node._runtime?.styler.rootInk.dark === false;
    case "empty":
      return node._displayedChildren.length === 0;
    case "first-child":
      return !node.parent || siblingsOf(node)[0] === node;
    case "last-child":
      return !node.parent || siblingsOf(node).at(-1) === node;
    case "first-of-type":
      return !node.parent || siblingsOf(node).find(isSameType) === node;
    case "last-of-type":
      return !node.parent || siblingsOf(node).findLast(isSameType) === node;
    case "odd":
      return !node.parent || indexAmongSiblings(node) % 2 === 0;
    case "even":
      return indexAmongSiblings(node) % 2 === 1;
    case "nocolor":
      return node._runtime?.host.driver.colorDepth === "none";
    default:
      return matchesSize(node, name);
  }
}
