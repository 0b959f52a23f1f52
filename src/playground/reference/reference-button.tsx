import { BookOpen } from "lucide-react";
import type { ReactElement } from "react";
import { showSidePanel, useLayout } from "../layout/store.ts";
import { Button } from "../ui/button.tsx";

export default function ReferenceButton(): ReactElement | null {
  const isOpen = useLayout(
    (state) => state.sidePanel === "reference" && (!state.isNarrow || state.activePane === "side"),
  );
  const isPresenting = useLayout((state) => state.presenter);
  if (isPresenting) return null;
  return (
    <Button
      variant="ghost"
      icon={<BookOpen />}
      aria-pressed={isOpen}
      onClick={() => showSidePanel(isOpen ? undefined : "reference")}
    >
      <span className="wide-only">Reference</span>
    </Button>
  );
}
