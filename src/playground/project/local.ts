import { embedMode } from "../embed/mode.ts";

function attempt<T>(use: (storage: Storage) => T): T | undefined {
  if (embedMode) return undefined;
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** `localStorage` that never throws, and that an embed neither reads nor writes. */
export const local = {
  getItem: (key: string): string | null => attempt((storage) => storage.getItem(key)) ?? null,
  /** Tells whether the value was stored. */
  setItem: (key: string, value: string): boolean =>
    attempt((storage) => {
      storage.setItem(key, value);
      return true;
    }) ?? false,
  removeItem: (key: string): void => attempt((storage) => storage.removeItem(key)),
  keys: (): string[] => attempt((storage) => Object.keys(storage)) ?? [],
};
