import { lazy, type ReactElement, Suspense } from "react";
import { useLayout } from "../../layout/store.ts";
import { useLessons } from "../store.ts";

const PresenterBar = lazy(() => import("../learn/presenter-bar.tsx"));
const WorkshopsDialog = lazy(() => import("./workshops-dialog.tsx"));

/** What lessons show outside their panel. Neither part loads until it is needed. */
export default function Extras(): ReactElement {
  const { place, dialog } = useLessons();
  const presenter = useLayout((state) => state.presenter);
  return (
    <Suspense>
      {presenter && place?.mode === "learn" && <PresenterBar place={place} />}
      {dialog && <WorkshopsDialog offer={dialog.offer} />}
    </Suspense>
  );
}
