import { create } from "zustand";
import type { Box, Cell, NodeDetails } from "../../sandbox/channels/inspector.ts";
import { setLayout, showTool, useLayout } from "../layout/store.ts";
import { useProject } from "../project/store.ts";
import { Tree } from "./tree-model.ts";

export type View = "styles" | "computed" | "state" | "bindings" | "class";

export interface InspectorState {
  /** The last tree that had widgets. It stays while no app runs, for the next one to take over the choice. */
  readonly tree: Tree;
  readonly hasApp: boolean;
  readonly selected: number | undefined;
  /** The path of a chosen widget that has gone. An ancestor stands in until it is back. */
  readonly awaited: string | undefined;
  readonly collapsed: ReadonlySet<number>;
  readonly forced: ReadonlyMap<number, readonly string[]>;
  readonly hovered: number | Cell | undefined;
  readonly isPicking: boolean;
  /** What is typed in the search box, and that text if it is a sound selector. */
  readonly query: string;
  readonly search: string | undefined;
  readonly matches: ReadonlySet<number> | undefined;
  readonly details: NodeDetails | undefined;
  readonly highlight: Box | undefined;
  /** The `$variables` of the app's theme. */
  readonly variables: ReadonlyMap<string, string>;
  readonly view: View;
}

export const useInspector = create<InspectorState>(() => ({
  tree: new Tree(),
  hasApp: false,
  selected: undefined,
  awaited: undefined,
  collapsed: new Set(),
  forced: new Map(),
  hovered: undefined,
  isPicking: false,
  query: "",
  search: undefined,
  matches: undefined,
  details: undefined,
  highlight: undefined,
  variables: new Map(),
  view: "styles",
}));

/** Chooses a widget, and opens the rows above it. */
export function select(key: number | undefined): void {
  useInspector.setState(({ tree, collapsed, details }) => {
    const above = key === undefined ? [] : tree.ancestorsOf(key).filter((each) => collapsed.has(each));
    return {
      selected: key,
      awaited: undefined,
      details: key === undefined ? undefined : details,
      collapsed: above.length > 0 ? new Set([...collapsed].filter((each) => !above.includes(each))) : collapsed,
    };
  });
}

export function setOpen(key: number, isOpen: boolean): void {
  const collapsed = new Set(useInspector.getState().collapsed);
  collapsed[isOpen ? "delete" : "add"](key);
  useInspector.setState({ collapsed });
}

export function hover(hovered: InspectorState["hovered"]): void {
  if (JSON.stringify(hovered) !== JSON.stringify(useInspector.getState().hovered)) useInspector.setState({ hovered });
}

export function setForced(key: number, name: string, isOn: boolean): void {
  const forced = new Map(useInspector.getState().forced);
  const names = [...(forced.get(key) ?? []).filter((each) => each !== name), ...(isOn ? [name] : [])];
  if (names.length > 0) forced.set(key, names);
  else forced.delete(key);
  useInspector.setState({ forced });
}

/** At phone width this also goes to the terminal, and back. */
export function setPicking(isPicking: boolean): void {
  useInspector.setState({ isPicking, hovered: undefined });
  if (!useLayout.getState().isNarrow) return;
  if (isPicking) setLayout({ activePane: "terminal" });
  else showTool("inspector");
}

/** Takes a new tree. What was chosen, collapsed or forced passes to the widgets that have taken those places. */
export function replaceTree(tree: Tree): void {
  useInspector.setState((old) => {
    if (tree.nodes.length === 0) return { hasApp: false, details: undefined, isPicking: false };
    const carry = (key: number): number[] => [tree.successorOf(key, old.tree) ?? []].flat();
    let { selected, awaited } = old;
    const returned = tree.keyAt(awaited);
    if (returned !== undefined && old.tree.indexOf(returned) < 0) [selected, awaited] = [returned, undefined];
    else if (selected !== undefined) {
      const [successor] = carry(selected);
      if (successor === undefined) awaited ??= old.tree.pathOf(selected);
      selected = successor ?? old.tree.ancestorsOf(selected).flatMap(carry)[0];
    }
    const forced = [...old.forced].flatMap(([key, names]) => carry(key).map((each) => [each, names] as const));
    const collapsed = new Set([...old.collapsed].flatMap(carry));
    return { tree, hasApp: true, selected, awaited, collapsed, forced: new Map(forced) };
  });
}

useProject.subscribe((now, before) => {
  if (now.session !== before.session) useInspector.setState(useInspector.getInitialState());
});
