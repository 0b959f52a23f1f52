// JSON records in localStorage, whose writes are done before a tab can close and are announced to other tabs.
import * as v from "valibot";
import { create } from "zustand";
import { local } from "../../project/local.ts";

const PREFIX = "cellwork.workshops.v1/";

/** What storage has refused. It is kept here, so that everything still works until the page closes. */
const unsaved = new Map<string, string>();
const parsed = new Map<string, { readonly text: string; readonly value: unknown }>();

/** `revision` changes with any record, in this tab or another. */
export const useRecords = create(() => ({ revision: 0, isUnsaved: false }));

function changed(): void {
  useRecords.setState(({ revision }) => ({ revision: revision + 1, isUnsaved: unsaved.size > 0 }));
}

function store(key: string, text: string): boolean {
  local.setItem(PREFIX + key, text);
  return local.getItem(PREFIX + key) === text;
}

/** The same object for as long as the record is unchanged. Undefined if it is missing or damaged. */
export function readRecord<T>(key: string, schema: v.GenericSchema<unknown, T>): T | undefined {
  const text = unsaved.get(key) ?? local.getItem(PREFIX + key);
  if (text === null) return undefined;
  if (parsed.get(key)?.text !== text) {
    const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
    parsed.set(key, { text, value: success ? output : undefined });
  }
  return parsed.get(key)?.value as T | undefined;
}

export function writeRecord(key: string, value: unknown): void {
  unsaved.set(key, JSON.stringify(value));
  for (const [waiting, text] of unsaved) if (store(waiting, text)) unsaved.delete(waiting);
  changed();
}

/** Writes what can be had again, and says whether storage took it. A refusal is no cause for a warning. */
export function offerRecord(key: string, value: unknown): boolean {
  const isStored = store(key, JSON.stringify(value));
  if (isStored) changed();
  else removeRecord(key);
  return isStored;
}

export function removeRecord(key: string): void {
  unsaved.delete(key);
  local.removeItem(PREFIX + key);
  changed();
}

/** What follows `start` in the keys that begin with it. */
export function recordNames(start: string): string[] {
  const stored = local.keys().flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  const keys = [...new Set([...stored, ...unsaved.keys()])].filter((key) => key.startsWith(start));
  return keys.map((key) => key.slice(start.length)).sort();
}

globalThis.addEventListener?.("storage", ({ key }) => (key === null || key.startsWith(PREFIX)) && changed());
