import { GraduationCap } from "lucide-react";
import type { ReactElement } from "react";
import { setLayout, showSidePanel, useLayout } from "../../layout/store.ts";
import { navigate } from "../../project/router.ts";
import { Button } from "../../ui/button.tsx";
import { useLessons } from "../store.ts";
import "./extras.css";

/** Brings back an open lesson that is out of sight, and otherwise goes to the list of lessons. */
function learn(): void {
  const { place } = useLessons.getState();
  const { sidePanel, presenter, isNarrow, activePane } = useLayout.getState();
  const isHidden = presenter || sidePanel !== place?.mode || (isNarrow && activePane !== "side");
  setLayout({ presenter: false });
  if (place && isHidden) showSidePanel(place.mode);
  else void navigate(place?.mode === "learn" ? place.course.address : "tutorial");
}

export default function LearnButton(): ReactElement {
  const isOpen = useLessons((state) => state.place !== undefined);
  return (
    <Button
      variant="ghost"
      className="learn-button"
      data-open={isOpen}
      title="A guided tutorial, and workshops"
      icon={<GraduationCap />}
      onClick={learn}
    >
      <span className="wide-only">Learn</span>
    </Button>
  );
}
