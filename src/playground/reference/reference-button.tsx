import { BookOpen } from "lucide-react";
import type { ReactElement } from "react";
import { showSidePanel, useLayout } from "../layout/store.ts";
import { Button } from "../ui/button.tsx";
import { useReference } from "./store.ts";

export default function ReferenceButton(): ReactElement | null {
  const isOpen = useLayout(
    (state) => state.sidePanel === "reference" && (!state.isNarrow || state.activePane === "side"),
  );
  const isPresenting = useLayout((state) => state.presenter);
  if (isPresenting) return null;
  const toggle = (): void => {
    // On a phone, the focus would bring up a keyboard over the list.
    useReference.setState({ wantsFocus: !isOpen && !useLayout.getState().isNarrow });
    showSidePanel(isOpen ? undefined : "reference");
  };
  return (
    <Button variant="ghost" icon={<BookOpen />} aria-pressed={isOpen} onClick={toggle}>
      <span className="wide-only">Reference</span>
    </Button>
  );
}
