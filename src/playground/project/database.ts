import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import { copyFiles, type Files } from "./files.ts";
import { applyChanges, type Change } from "./merge.ts";

export interface StoredProject {
  id: string;
  name: string;
  files: Files;
  updatedAt: number;
  /** Set while the project is in "Recently deleted". */
  deletedAt?: number;
  /** When the last version was kept. */
  versionAt: number;
  /** The last step stored from each recent writer, which makes replaying a journal harmless. */
  applied: [writer: string, step: number][];
}

export interface Version {
  projectId: string;
  label: string;
  savedAt: number;
  files: Files;
}

/** One edit, numbered from 1 by its writer. */
export interface Step {
  number: number;
  changes: Change[];
  checkpoint?: string;
}

/** Edits on their way to the database. `seed` creates the project if it is not there. */
export interface Batch {
  projectId: string;
  writer: string;
  steps: Step[];
  seed?: { name: string; files: Files };
}

interface Schema extends DBSchema {
  projects: { key: string; value: StoredProject };
  versions: { key: number; value: Version; indexes: { projectId: string } };
}
type Database = IDBPDatabase<Schema>;
type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<Schema, ("projects" | "versions")[], Mode>;

/** Entry N takes the schema from version N to N + 1. Append only: released entries never change. */
const MIGRATIONS: ((database: Database, transaction: Transaction<"versionchange">) => void | Promise<void>)[] = [
  (database) => {
    database.createObjectStore("projects", { keyPath: "id" });
    database.createObjectStore("versions", { autoIncrement: true }).createIndex("projectId", "projectId");
  },
];

const VERSION_INTERVAL = 5 * 60_000;
const LARGE_DELETION = 200;
const MAX_VERSIONS = 50;
const MAX_VERSION_TEXT = 20_000_000;
const MAX_WRITERS = 50;
const DELETED_LIFETIME = 30 * 24 * 3_600_000;

let connection: Promise<Database> | undefined;

function connect(): Promise<Database> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= (async () =>
    openDB<Schema>("cellwork", MIGRATIONS.length, {
      async upgrade(database, from, _to, transaction) {
        for (const migrate of MIGRATIONS.slice(from)) await migrate(database, transaction);
      },
      // A newer release in another tab is waiting to migrate.
      blocking(_current, _next, event) {
        (event.target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    }))().catch((error) => {
    forget();
    throw error;
  });
  return connection;
}

/** Runs `change` in one transaction: all of it is stored or none. */
async function write<T>(change: (transaction: Transaction<"readwrite">) => Promise<T>): Promise<T> {
  const begin = async (): Promise<Transaction<"readwrite">> =>
    (await connect()).transaction(["projects", "versions"], "readwrite");
  const transaction = await begin().catch(() => {
    // Safari drops the connections of background tabs without an event.
    connection = undefined;
    return begin();
  });
  const changed = change(transaction).catch((error) => {
    try {
      transaction.abort();
    } catch {
      // The failed request has aborted it already.
    }
    throw error;
  });
  // The change's own error, such as a full disk, says more than the abort that follows it.
  transaction.done.catch(() => {});
  const result = await changed;
  await transaction.done;
  return result;
}

async function keepVersion(
  transaction: Transaction<"readwrite">,
  project: StoredProject,
  label: string,
): Promise<void> {
  const versions = transaction.objectStore("versions");
  await versions.add({ projectId: project.id, label, savedAt: Date.now(), files: { ...project.files } });
  project.versionAt = Date.now();
  const size = Object.values(project.files).reduce((sum, text) => sum + text.length, 1);
  const room = Math.max(3, Math.min(MAX_VERSIONS, Math.floor(MAX_VERSION_TEXT / size)));
  const keys = await versions.index("projectId").getAllKeys(project.id);
  for (const key of keys.slice(0, -room)) await versions.delete(key);
}

function versionLabel(project: StoredProject, step: Step): string | undefined {
  if (step.checkpoint) return step.checkpoint;
  if (step.changes.length === 0) return undefined;
  if (project.versionAt === 0) return "As first opened";
  if (step.changes.some(({ before, after }) => (before?.length ?? 0) - (after?.length ?? 0) > LARGE_DELETION))
    return "Before a large deletion";
  return step.number === 1 || Date.now() - project.versionAt > VERSION_INTERVAL ? "Saved automatically" : undefined;
}

function unusedName(wanted: string, projects: readonly StoredProject[]): string {
  const taken = new Set(projects.filter(({ deletedAt }) => deletedAt === undefined).map(({ name }) => name));
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted} ${n}`;
  return name;
}

/** Merges a batch into what is stored. Steps that are there already are skipped. */
export function storeBatch(batch: Batch): Promise<{ project: StoredProject; copies: string[] } | undefined> {
  return write(async (transaction) => {
    const { projectId: id, writer, seed } = batch;
    const projects = transaction.objectStore("projects");
    let project = await projects.get(id);
    if (!project && seed) {
      const name = unusedName(seed.name, await projects.getAll());
      project = { id, name, files: seed.files, updatedAt: 0, versionAt: 0, applied: [] };
    }
    if (!project) return undefined;
    const applied = new Map(project.applied);
    const copies: string[] = [];
    for (const step of batch.steps) {
      if (step.number <= (applied.get(writer) ?? 0)) continue;
      const label = versionLabel(project, step);
      if (label) await keepVersion(transaction, project, label);
      const result = applyChanges(project.files, step.changes);
      project.files = result.files;
      copies.push(...result.copies);
      applied.delete(writer);
      applied.set(writer, step.number);
      project.updatedAt = Date.now();
      // Someone is still working on it.
      project.deletedAt = undefined;
    }
    project.applied = [...applied].slice(-MAX_WRITERS);
    await projects.put({ ...project, files: { ...project.files } });
    return { project: { ...project, files: copyFiles(project.files) }, copies };
  });
}

export async function readProject(id: string): Promise<StoredProject | undefined> {
  const project = await (await connect()).get("projects", id);
  return project && { ...project, files: copyFiles(project.files) };
}

/** Every project, deleted ones too, last edited first. */
export async function readProjects(): Promise<StoredProject[]> {
  return (await (await connect()).getAll("projects")).sort((a, b) => b.updatedAt - a.updatedAt);
}

/** A project's versions, newest first. */
export async function readVersions(id: string): Promise<Version[]> {
  return (await (await connect()).getAllFromIndex("versions", "projectId", id)).reverse();
}

export function updateProject(id: string, fields: Partial<Pick<StoredProject, "name" | "deletedAt">>): Promise<void> {
  return write(async (transaction) => {
    const projects = transaction.objectStore("projects");
    const project = await projects.get(id);
    if (project) await projects.put({ ...project, ...fields });
  });
}

/** Erases the projects deleted before `time`, with their versions. */
export function eraseDeleted(time: number = Date.now() - DELETED_LIFETIME): Promise<void> {
  return write(async (transaction) => {
    const versions = transaction.objectStore("versions");
    for (const { id, deletedAt } of await transaction.objectStore("projects").getAll()) {
      if (deletedAt === undefined || deletedAt > time) continue;
      await transaction.objectStore("projects").delete(id);
      for (const key of await versions.index("projectId").getAllKeys(id)) await versions.delete(key);
    }
  });
}
