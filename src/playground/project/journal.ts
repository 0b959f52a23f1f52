// IndexedDB is asynchronous, and a closing page drops its open transactions. So each edit is first noted in
// localStorage, synchronously, and the next page to start stores whatever is left there.
import { type Batch, storeBatch } from "./database.ts";
import { local } from "./local.ts";

const PREFIX = "cellwork:journal:1:";

export function dropJournal(writer: string): void {
  local.removeItem(PREFIX + writer);
}

/** Tells whether the batch is safe now. localStorage has no room for edits of very large files. */
export function writeJournal(batch: Batch): boolean {
  if (batch.steps.length > 0) return local.setItem(PREFIX + batch.writer, JSON.stringify(batch));
  dropJournal(batch.writer);
  return true;
}

function isBatch(batch: Batch | null): batch is Batch {
  return (
    typeof batch?.projectId === "string" &&
    typeof batch.writer === "string" &&
    Array.isArray(batch.steps) &&
    batch.steps.every((step) => Array.isArray(step?.changes))
  );
}

function readJournal(key: string): Batch | undefined {
  try {
    const batch = JSON.parse(local.getItem(key) ?? "null");
    return isBatch(batch) ? batch : undefined;
  } catch {
    return undefined;
  }
}

/** The edits that no page has managed to store yet. */
export function readJournals(): Batch[] {
  return local.keys().flatMap((key) => (key.startsWith(PREFIX) && readJournal(key)) || []);
}

export async function replayJournals(): Promise<void> {
  for (const batch of readJournals()) {
    await storeBatch(batch);
    // A tab that is still open may have noted more since.
    const latest = readJournal(PREFIX + batch.writer);
    if (latest?.steps.at(-1)?.number === batch.steps.at(-1)?.number) dropJournal(batch.writer);
  }
}
