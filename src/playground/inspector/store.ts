import { create } from "zustand";
import { inspectorChannel, type NodeDetails, type TreeNode } from "../../sandbox/channels/inspector.ts";
import { useProject } from "../project/store.ts";
import { openChannel } from "../run/connection.ts";

interface InspectorState {
  readonly nodes: readonly TreeNode[];
  /** The path of the chosen node. */
  readonly selected: string | undefined;
  readonly details: NodeDetails | undefined;
}

export const useInspector = create<InspectorState>(() => ({ nodes: [], selected: undefined, details: undefined }));

export function select(path: string | undefined): void {
  useInspector.setState({ selected: path });
}

/** Keeps the store up to date with the app, and returns what stops that. */
export function followApp(): () => void {
  const sendSelection = (): void => channel.send({ type: "select", path: useInspector.getState().selected });
  const channel = openChannel(
    inspectorChannel,
    (report) => useInspector.setState(report.type === "tree" ? { nodes: report.nodes } : { details: report.details }),
    sendSelection,
  );
  const stop = useInspector.subscribe((now, before) => now.selected !== before.selected && sendSelection());
  sendSelection();
  return () => {
    stop();
    channel.close();
    useInspector.setState({ details: undefined });
  };
}

useProject.subscribe((now, before) => now.session !== before.session && select(undefined));
