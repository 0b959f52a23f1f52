import { create } from "zustand";
import type { Offer } from "./gather.ts";

/** Set while the import dialog is open. Without an offer, it asks for files. */
export const useImport = create<{ request?: { offer?: Promise<Offer> } }>()(() => ({}));

export function openImport(offer?: Promise<Offer>): void {
  // The dialog reports a failure, but only once it has been drawn.
  offer?.catch(() => {});
  useImport.setState({ request: { offer } });
}

export function closeImport(): void {
  useImport.setState({ request: undefined });
}
