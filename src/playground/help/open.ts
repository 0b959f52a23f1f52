import { create } from "zustand";

export const useHelp = create<{ place?: string }>()(() => ({}));

/** Shows a page of the manual: `openHelp("porting")` shows docs/porting.md, and `"projects#links"` a section. */
export function openHelp(place = ""): void {
  useHelp.setState({ place });
}
