import { Message } from "../../app/message.ts";
import type { TreeNode } from "./tree-node.ts";

/** The base of a tree's messages. */
export abstract class NodeMessage<T = unknown> extends Message {
  constructor(readonly node: TreeNode<T>) {
    super();
  }
}

/** A node was collapsed. */
export class NodeCollapsed<T = unknown> extends NodeMessage<T> {}
/** A node was expanded. To load children lazily, add them now. */
export class NodeExpanded<T = unknown> extends NodeMessage<T> {}
/** The cursor has moved to a node. */
export class NodeHighlighted<T = unknown> extends NodeMessage<T> {}
/** A node was clicked, or Enter was pressed on it. */
export class NodeSelected<T = unknown> extends NodeMessage<T> {}
