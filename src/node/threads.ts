import { Worker } from "node:worker_threads";
import type { SpawnThread } from "../framework/host/host.ts";

// The script goes in as data, so that it sees `post` and `receive` but none of Node's module variables.
const BOOTSTRAP = `import("node:worker_threads").then(({ parentPort, workerData }) => {
  const run = new Function("post", "receive", workerData);
  run((message) => parentPort.postMessage(message), (callback) => void parentPort.on("message", callback));
});`;

export const spawnThread: SpawnThread = (source, onMessage, onError) => {
  const worker = new Worker(BOOTSTRAP, { eval: true, workerData: source, execArgv: [] });
  worker.on("message", onMessage).on("messageerror", onError).on("error", onError);
  return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
};
