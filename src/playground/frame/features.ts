import type { Feature, PanelSpec, SlotItem } from "../feature.ts";

export const features: readonly Feature[] = Object.values(
  import.meta.glob<Feature>("../*/feature.{ts,tsx}", { eager: true, import: "default" }),
);

const inOrder = <T extends { readonly order?: number }>(all: T[]): readonly T[] =>
  all.sort((a, b) => (a.order ?? 50) - (b.order ?? 50));

export const slotItems: readonly SlotItem[] = inOrder(features.flatMap((feature) => feature.items ?? []));
export const toolPanels: readonly PanelSpec[] = inOrder(features.flatMap((feature) => feature.panels ?? []));
export const sidePanels: readonly PanelSpec[] = features.flatMap((feature) => feature.sidePanels ?? []);
