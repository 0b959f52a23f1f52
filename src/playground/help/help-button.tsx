import { CircleHelp } from "lucide-react";
import { lazy, type ReactElement, Suspense } from "react";
import { IconButton } from "../ui/button.tsx";
import { openHelp, useHelp } from "./open.ts";

const HelpDialog = lazy(() => import("./help-dialog.tsx"));

export default function HelpButton(): ReactElement {
  const place = useHelp((state) => state.place);
  return (
    <>
      <IconButton label="Help" icon={<CircleHelp />} onClick={() => openHelp()} />
      <Suspense>{place !== undefined && <HelpDialog place={place} />}</Suspense>
    </>
  );
}
