import type { ReactElement } from "react";
import { create } from "zustand";
import { Banner, type Tone } from "./banner.tsx";
import { Button } from "./button.tsx";

export interface ToastOptions {
  readonly tone?: Tone;
  /** A button, such as Undo. */
  readonly action?: { readonly label: string; readonly run: () => unknown };
  /** Default 4, or 12 with an action or a warning. */
  readonly seconds?: number;
}

interface Toast extends ToastOptions {
  readonly id: number;
  readonly message: string;
}

const MOST_SHOWN = 3;
const useToasts = create<{ readonly toasts: readonly Toast[] }>(() => ({ toasts: [] }));
let lastId = 0;

const dismiss = (id: number): void =>
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((each) => each.id !== id) }));

/** Shows a short message that goes away by itself. */
export function toast(message: string, options: ToastOptions = {}): void {
  const id = ++lastId;
  const needsTime = options.action || options.tone === "warning" || options.tone === "danger";
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((each) => each.message !== message), { ...options, id, message }].slice(-MOST_SHOWN),
  }));
  setTimeout(() => dismiss(id), (options.seconds ?? (needsTime ? 12 : 4)) * 1000);
}

export function Toasts(): ReactElement {
  const toasts = useToasts((state) => state.toasts);
  return (
    <div className="toasts" aria-live="polite">
      {toasts.map(({ id, message, tone, action }) => {
        const act = (): void => {
          dismiss(id);
          action?.run();
        };
        const button = action && (
          <Button small onClick={act}>
            {action.label}
          </Button>
        );
        return (
          <Banner key={id} tone={tone} actions={button} onDismiss={() => dismiss(id)}>
            {message}
          </Banner>
        );
      })}
    </div>
  );
}
