import { readProject, type Step, type StoredProject, storeBatch } from "./database.ts";
import { type Files, sameFiles } from "./files.ts";
import { writeJournal } from "./journal.ts";
import { applyChanges, changesBetween } from "./merge.ts";
import { useStorageStatus, watchStorage } from "./storage-status.ts";

/**
 * Past this many waiting steps, new edits join the last one. That is a last resort while storage works, because
 * another tab may have stored that step from the journal already.
 */
const MAX_STEPS = { working: 64, failing: 2 };

export interface SaverEvents {
  /** Another tab's edits were merged into `files`, or it renamed the project. */
  received(saver: Saver): void;
  /** A batch was stored. `copies` are the files made for text that could not be merged. */
  stored(saver: Saver, copies: string[]): void;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => (byte % 36).toString(36)).join("");
}

/** Stores one tab's edits of one project, and merges in those of other tabs. */
export class Saver {
  readonly id: string;
  name: string;
  /** What the user sees: the stored files with the waiting steps applied. */
  files: Files;
  /** Whether the waiting steps would survive this page. */
  isJournaled = true;
  readonly #writer = newId();
  readonly #events: SaverEvents;
  #base: Files;
  #exists: boolean;
  #steps: Step[] = [];
  #count = 0;
  /** The last step handed to the database; it and those before it must stay as they are. */
  #sent = 0;
  #stale = false;
  #busy = false;
  #settled: Promise<void> = Promise.resolve();

  constructor(project: Pick<StoredProject, "id" | "name" | "files">, exists: boolean, events: SaverEvents) {
    this.id = project.id;
    this.name = project.name;
    this.files = this.#base = project.files;
    this.#exists = exists;
    this.#events = events;
  }

  get unsaved(): boolean {
    return this.#steps.length > 0;
  }

  edit(files: Files, checkpoint?: string): void {
    let before = this.files;
    const last = this.#steps.at(-1);
    const most = useStorageStatus.getState().problem ? MAX_STEPS.failing : MAX_STEPS.working;
    if (last && this.#steps.length >= most && last.number > this.#sent) {
      this.#steps.pop();
      before = this.#withSteps();
      checkpoint ??= last.checkpoint;
    }
    this.#steps.push({ number: ++this.#count, changes: changesBetween(before, files), checkpoint });
    this.files = files;
    this.#journal();
    this.sync();
  }

  /** Stores waiting steps and fetches what other tabs have stored. */
  sync(): void {
    this.#stale = true;
    if (this.#busy) return;
    this.#busy = true;
    this.#settled = this.#drain();
  }

  saved(): Promise<void> {
    if (!this.unsaved || useStorageStatus.getState().problem) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = (): void => {
        stop();
        resolve();
      };
      const stop = useStorageStatus.subscribe(({ problem }) => problem && finish());
      this.#settled.then(finish);
    });
  }

  async #drain(): Promise<void> {
    while (this.#stale) {
      this.#stale = false;
      const exchange = this.unsaved ? this.#store() : this.#fetch();
      watchStorage(exchange);
      await exchange.catch(() => {});
    }
    this.#busy = false;
  }

  async #store(): Promise<void> {
    const steps = [...this.#steps];
    this.#sent = this.#count;
    const seed = { name: this.name, files: this.#base };
    const result = await storeBatch({ projectId: this.id, writer: this.#writer, steps, seed }).catch((error) => {
      this.#sent = 0;
      throw error;
    });
    if (!result) return;
    this.#exists = true;
    this.#adopt(result.project);
    useStorageStatus.setState({ problem: undefined });
    this.#events.stored(this, result.copies);
  }

  async #fetch(): Promise<void> {
    const project = await readProject(this.id);
    if (project) this.#adopt(project);
  }

  #adopt(project: StoredProject): void {
    const applied = new Map(project.applied).get(this.#writer) ?? 0;
    this.#steps = this.#steps.filter((step) => step.number > applied);
    this.#base = project.files;
    this.#journal();
    const files = this.#withSteps();
    if (sameFiles(files, this.files) && project.name === this.name) return;
    this.files = files;
    this.name = project.name;
    this.#events.received(this);
  }

  #withSteps(): Files {
    return this.#steps.reduce((files, step) => applyChanges(files, step.changes).files, this.#base);
  }

  #journal(): void {
    const seed = this.#exists ? undefined : { name: this.name, files: this.#base };
    this.isJournaled = writeJournal({ projectId: this.id, writer: this.#writer, steps: this.#steps, seed });
  }
}
