import { create } from "zustand";
import { showSidePanel } from "../layout/store.ts";

interface ReferenceState {
  readonly query: string;
  /** The pages that were opened one from another, the one that shows last. Empty for the index. */
  readonly trail: readonly string[];
  /** Asks the panel, which may still be loading, to put the cursor in its search field. */
  readonly wantsFocus: boolean;
}

export const useReference = create<ReferenceState>(() => ({ query: "", trail: [], wantsFocus: false }));

/** Shows the page of a built-in widget, such as `Button`, or of a TCSS property, such as `border`. */
export function openReference(name: string): void {
  useReference.setState(({ trail }) => ({ trail: trail.at(-1) === name ? trail : [...trail, name] }));
  showSidePanel("reference");
}
