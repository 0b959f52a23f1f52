import { create } from "zustand";

/** A message in a banner. It stays until it is dismissed, replaced, or other files are opened. */
export interface Notice {
  tone: "info" | "warning" | "danger";
  title: string;
  text?: string;
  action?: { label: string; run(): unknown };
}

export const useNotice = create<{ notice?: Notice }>()(() => ({}));

export function showNotice(notice: Notice | undefined): void {
  useNotice.setState({ notice });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showFailure(title: string, error: unknown): void {
  showNotice({ tone: "danger", title, text: messageOf(error) });
}
