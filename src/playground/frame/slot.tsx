import type { ReactNode } from "react";
import type { SlotName } from "../feature.ts";
import { useLayout } from "../layout/store.ts";
import { Deferred } from "./deferred.tsx";
import { slotItems } from "./features.ts";

/** What the features put in one place of the frame. */
export function Slot({ name }: { readonly name: SlotName }): ReactNode {
  const hidden = useLayout((state) => (state.embed ? "never" : "only"));
  return slotItems.map(
    ({ slot, load, embed = "never" }, index) =>
      slot === name && embed !== hidden && <Deferred key={index} load={load} />,
  );
}
