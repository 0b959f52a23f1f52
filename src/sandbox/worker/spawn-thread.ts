import type { SpawnThread } from "../../framework/host/host.ts";

const PRELUDE = `const post = (message) => postMessage(message);
const receive = (callback) => addEventListener("message", (event) => callback(event.data));
addEventListener("unhandledrejection", (event) => { event.preventDefault(); reportError(event.reason); });
`;

/** Starts a nested worker, which inherits the sandbox's origin and policy. */
export const spawnThread: SpawnThread = (source, onMessage, onError) => {
  const url = URL.createObjectURL(new Blob([PRELUDE, source], { type: "text/javascript" }));
  const worker = new Worker(url);
  worker.onmessage = ({ data }): void => onMessage(data);
  worker.onerror = (event): void => {
    event.preventDefault();
    onError(new Error(event.message?.replace(/^Uncaught (Error: )?/, "") ?? "The thread could not start."));
  };
  return {
    post: (message: unknown): void => worker.postMessage(message),
    terminate(): void {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
};
