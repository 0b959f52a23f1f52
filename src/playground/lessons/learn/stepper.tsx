import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { navigate } from "../../project/router.ts";
import { IconButton } from "../../ui/button.tsx";
import { type Learning, lessonAddress } from "../store.ts";

/** The buttons to the lessons before and after this one. */
export function Stepper({ place: { course, lesson } }: { readonly place: Learning }): ReactElement {
  const { lessons } = course.workshop;
  const step = (by: number, label: string, icon: ReactElement): ReactElement => {
    const target = lessons[lessons.indexOf(lesson) + by];
    const go = (): unknown => navigate(lessonAddress(course, target));
    return <IconButton label={label} icon={icon} disabled={!target} onClick={go} />;
  };
  return (
    <>
      {step(-1, "Previous lesson", <ChevronLeft />)}
      {step(1, "Next lesson", <ChevronRight />)}
    </>
  );
}
