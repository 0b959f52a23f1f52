// The recent issues of each workshop that was opened, in IndexedDB, which has room for large ones.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { embedMode } from "../../embed/mode.ts";
import { type Files, sameFiles } from "../../project/files.ts";

export interface Issue {
  readonly files: Files;
  /** When it last became the issue in use. */
  readonly time: number;
}

interface Schema extends DBSchema {
  issues: { key: string; value: { id: string; issues: readonly Issue[] } };
}

const MOST_ISSUES = 6;
/** Lessons must open even where storage never answers. */
const PATIENCE_MS = 2500;

/** By workshop id, the latest first. It serves alone where storage fails. */
const known = new Map<string, readonly Issue[]>();
let loaded: Promise<unknown> | undefined;

/** Says whether storage did the work in time. */
function withDatabase(work: (database: IDBPDatabase<Schema>) => Promise<unknown>): Promise<boolean> {
  if (embedMode) return Promise.resolve(false);
  const attempt = async (): Promise<void> => {
    const database = await openDB<Schema>("cellwork-workshops", 1, {
      upgrade: (fresh) => void fresh.createObjectStore("issues", { keyPath: "id" }),
    });
    await work(database).finally(() => database.close());
  };
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, false);
    attempt()
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(timer));
  });
}

const merged = (issues: readonly Issue[]): Issue[] =>
  issues
    .toSorted((a, b) => b.time - a.time)
    .filter(({ files }, at, all) => all.findIndex((other) => sameFiles(other.files, files)) === at)
    .slice(0, MOST_ISSUES);

export const issuesOf = (id: string): readonly Issue[] => known.get(id) ?? [];

export const idsWithIssues = (): string[] => [...known.keys()];

/** Reads what earlier visits stored. It never rejects. */
export function loadIssues(): Promise<unknown> {
  loaded ??= withDatabase(async (database) => {
    for (const { id, issues } of await database.getAll("issues")) known.set(id, merged([...issuesOf(id), ...issues]));
  });
  return loaded;
}

/** Makes `files` the latest issue at once, and then says whether storage took it. */
export function addIssue(id: string, files: Files): Promise<boolean> {
  const issue = { files, time: Math.max(Date.now(), (issuesOf(id)[0]?.time ?? 0) + 1) };
  known.set(id, merged([issue, ...issuesOf(id)]));
  return withDatabase(async (database) => {
    const { store, done } = database.transaction("issues", "readwrite");
    // Another tab may have added an issue meanwhile.
    const written = store.get(id).then((old) => store.put({ id, issues: merged([issue, ...(old?.issues ?? [])]) }));
    await Promise.all([written, done]);
  });
}

export function removeIssues(id: string): Promise<boolean> {
  known.delete(id);
  return withDatabase((database) => database.delete("issues", id));
}
