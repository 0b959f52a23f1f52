// JSON records in localStorage, whose writes are done before a tab can close and are announced to other tabs.
import * as v from "valibot";
import { create } from "zustand";
import { local } from "../../project/local.ts";

const PREFIX = "cellwork.workshops.v1/";
const THIS_TAB = Math.random().toString(36).slice(2, 10);
const MOST_OTHER_WRITERS = 7;
/** Far longer than a write takes to reach another tab. */
const RACE_MS = 20_000;

/** A record notes the latest write of each tab that it builds on. */
const writersSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ writers: v.array(v.tuple([v.string(), v.number()])) }),
);
let lastWrite = 0;
let editing: (() => void) | undefined;
let recentEdits: { key: string; write: number; time: number; edit: () => void }[] = [];

/** What storage has refused. It is kept here, so that everything still works until the page closes. */
const unsaved = new Map<string, string>();
const parsed = new Map<string, { readonly text: string; readonly value: unknown }>();

/** `revision` changes with any record, in this tab or another. */
export const useRecords = create(() => ({ revision: 0, isUnsaved: false }));

const textOf = (key: string): string | null => unsaved.get(key) ?? local.getItem(PREFIX + key);

function changed(): void {
  useRecords.setState(({ revision }) => ({ revision: revision + 1, isUnsaved: unsaved.size > 0 }));
}

function store(key: string, text: string): boolean {
  local.setItem(PREFIX + key, text);
  return local.getItem(PREFIX + key) === text;
}

/** The same object for as long as the record is unchanged. Undefined if it is missing or damaged. */
export function readRecord<T>(key: string, schema: v.GenericSchema<unknown, T>): T | undefined {
  const text = textOf(key);
  if (text === null) return undefined;
  if (parsed.get(key)?.text !== text) {
    const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
    parsed.set(key, { text, value: success ? output : undefined });
  }
  return parsed.get(key)?.value as T | undefined;
}

function writersOf(key: string): [tab: string, write: number][] | undefined {
  const { success, output } = v.safeParse(writersSchema, textOf(key));
  return success ? output.writers : undefined;
}

/**
 * Runs `edit`, which reads a record and writes it back changed. A tab sees another's write a moment late, and may
 * write over it meanwhile: if that happens to this one, `edit` runs again on what the other wrote.
 */
export function editRecord(edit: () => void): void {
  editing = edit;
  try {
    edit();
  } finally {
    editing = undefined;
  }
}

function redoLostEdits(key: string): void {
  const writers = writersOf(key);
  if (!writers) return;
  const [, lastSeen = 0] = writers.find(([tab]) => tab === THIS_TAB) ?? [];
  const lost = recentEdits.filter((each) => each.key === key && each.write > lastSeen);
  recentEdits = recentEdits.filter((each) => !lost.includes(each));
  for (const { edit, time } of lost) if (Date.now() - time < RACE_MS) editRecord(edit);
}

export function writeRecord(key: string, value: object): void {
  const others = (writersOf(key) ?? []).filter(([tab]) => tab !== THIS_TAB).slice(-MOST_OTHER_WRITERS);
  unsaved.set(key, JSON.stringify({ ...value, writers: [...others, [THIS_TAB, ++lastWrite]] }));
  recentEdits = recentEdits.filter(({ time }) => Date.now() - time < RACE_MS);
  if (editing) recentEdits.push({ key, write: lastWrite, time: Date.now(), edit: editing });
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

/** Hears of another tab's write. `key` is null when it cleared all storage. */
export function onStorage({ key }: Pick<StorageEvent, "key">): void {
  if (key !== null && !key.startsWith(PREFIX)) return;
  if (key) redoLostEdits(key.slice(PREFIX.length));
  changed();
}

globalThis.addEventListener?.("storage", onStorage);
