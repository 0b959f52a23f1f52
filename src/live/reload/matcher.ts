import type { DomNode } from "../../framework/app/dom-node.ts";
import { cellName } from "../../framework/reactivity/cell.ts";
import { isUserState, type Tracker, walk } from "./tracker.ts";

/** What two widgets must share to be paired in one pass. Undefined leaves a widget out of it. */
type Key = (node: DomNode, tracker: Tracker) => string | undefined;

const typeOf = (node: DomNode): string => node.constructor.name;
const byId: Key = (node) => (node.id === undefined ? undefined : String(node));
const bySignature: Key = (node, tracker) => `${typeOf(node)} ${tracker.signatureOf(node)}`;
const withoutId =
  (key: Key): Key =>
  (node, tracker) =>
    node.id === undefined ? key(node, tracker) : undefined;
/** A class that was renamed still has the same state. */
const byState: Key = (node, tracker) => {
  const names = node._cells.filter(isUserState).map((cell) => cellName(node, cell));
  return names.length > 0 ? `${node.id} ${names} ${tracker.signatureOf(node)}` : undefined;
};
const STRICT: readonly Key[] = [byId, withoutId(bySignature)];
const LOOSE: readonly Key[] = [bySignature, withoutId(typeOf), byState];

/** Pairs the widgets of a new run with those of the run before, wherever an edit has moved them. */
export class Matcher {
  readonly #oldOf = new Map<DomNode, DomNode>();
  readonly #newOf = new Map<DomNode, DomNode>();
  readonly #tried = new WeakSet<DomNode>();

  constructor(
    private readonly oldRoot: DomNode,
    private readonly oldTracker: Tracker,
    private readonly newTracker: Tracker,
  ) {}

  oldOf(node: DomNode): DomNode | undefined {
    return this.#oldOf.get(node);
  }

  newOf(old: DomNode): DomNode | undefined {
    return this.#newOf.get(old);
  }

  /** A first guess for a node that has just been attached, when much of its tree does not exist yet. */
  guess(node: DomNode): DomNode | undefined {
    const { parent } = node;
    if (!parent) this.#pair(this.oldRoot, node);
    else if (!this.#tried.has(node)) {
      const siblings = parent.children.filter((child) => !this.#tried.has(child));
      for (const sibling of siblings) this.#tried.add(sibling);
      this.#pairAll(this.oldOf(parent)?.children ?? [], siblings, [...STRICT, ...LOOSE]);
      const strays = siblings.filter((child) => !this.oldOf(child) && child._cells.some(isUserState));
      const oldScreen = strays.length > 0 && this.oldOf(node.ancestorsWithSelf.at(-2) as DomNode);
      if (oldScreen) this.#pairAll(walk(oldScreen), strays, [...STRICT, ...LOOSE]);
    }
    return this.oldOf(node);
  }

  /** Frees the partner of a node that has left the tree. */
  release(node: DomNode): void {
    this.#newOf.delete(this.oldOf(node) as DomNode);
    this.#oldOf.delete(node);
  }

  /** Pairs the whole tree afresh. */
  matchAll(root: DomNode): void {
    this.#oldOf.clear();
    this.#newOf.clear();
    this.#pair(this.oldRoot, root);
    this.#pairAll(this.oldRoot.children, root.children, [...STRICT, ...LOOSE]);
    for (const screen of root.children) {
      const oldScreen = this.oldOf(screen);
      if (!oldScreen) continue;
      const [olds, nodes] = [walk(oldScreen), walk(screen)];
      const amongSiblings = (keys: readonly Key[]): void => {
        for (const node of nodes) this.#pairAll(this.oldOf(node)?.children ?? [], node.children, keys);
      };
      // The surest evidence goes first: the same place, then something unique anywhere, then mere order.
      amongSiblings(STRICT);
      this.#pairAll(olds, nodes, STRICT, true);
      amongSiblings([...STRICT, ...LOOSE]);
      this.#pairAll(olds, nodes, [...STRICT, ...LOOSE]);
    }
  }

  #pair(old: DomNode, node: DomNode): void {
    this.#oldOf.set(node, old);
    this.#newOf.set(old, node);
  }

  /** Pairs unpaired nodes of equal key in their order or, with `onlyUnique`, where each side has just one. */
  #pairAll(olds: readonly DomNode[], nodes: readonly DomNode[], keys: readonly Key[], onlyUnique = false): void {
    for (const key of olds.length > 0 ? keys : []) {
      const open = nodes.filter((node) => !this.#oldOf.has(node));
      if (open.length === 0) return;
      const waiting = group(
        olds.filter((old) => !this.#newOf.has(old)),
        (old) => key(old, this.oldTracker),
      );
      for (const [name, members] of group(open, (node) => key(node, this.newTracker))) {
        const partners = waiting.get(name) ?? [];
        if (onlyUnique && (members.length > 1 || partners.length > 1)) continue;
        for (const [at, old] of partners.slice(0, members.length).entries()) this.#pair(old, members[at]);
      }
    }
  }
}

function group(nodes: readonly DomNode[], keyOf: (node: DomNode) => string | undefined): Map<string, DomNode[]> {
  const groups = new Map<string, DomNode[]>();
  for (const node of nodes) {
    const key = keyOf(node);
    if (key !== undefined && !groups.get(key)?.push(node)) groups.set(key, [node]);
  }
  return groups;
}
