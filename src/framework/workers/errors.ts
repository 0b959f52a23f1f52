/** The reason of a cancelled worker's signal, and what its `wait` rejects with. The app never reports it as a fault. */
export class WorkerCancelled extends Error {
  override name = "WorkerCancelled";
}

/** What `wait` rejects with when the worker threw. */
export class WorkerFailed extends Error {
  override name = "WorkerFailed";

  constructor(
    workerName: string,
    /** What the worker threw. */
    readonly error: unknown,
  ) {
    super(`The worker "${workerName}" failed: ${error instanceof Error ? error.message : String(error)}`, {
      cause: error,
    });
  }
}
