import type { TypeService } from "./service.ts";
import type { Reply, Request } from "./types.worker.ts";
import TypesWorker from "./types.worker.ts?worker";

type Method = keyof TypeService;

const IMPORTS_ZOD = /["']zod["']/;

/** Talks to the language service in its worker, and keeps that up to date with the project. */
export class TypeClient {
  readonly #worker: Worker = new TypesWorker();
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  readonly #core: Promise<void>;
  #zod: Promise<void> | undefined;
  #sent: ReadonlyMap<string, string> = new Map();
  #lastId: number = 0;

  /** `readProject` gives the project's code by the service's paths. */
  constructor(
    private readonly readProject: () => ReadonlyMap<string, string>,
    onFailure: () => void,
  ) {
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.#waiting.get(data.id)?.(data);
      this.#waiting.delete(data.id);
    };
    this.#worker.onerror = onFailure;
    // After a failure, questions go unanswered: without declarations, every answer would be wrong.
    this.#core = new Promise((resolve) => {
      import("virtual:declarations").then((library) => this.#call("update", library.default)).then(resolve, onFailure);
    });
  }

  /** Calls the service once it knows the project as it is now. */
  async ask<M extends Method>(method: M, ...args: Parameters<TypeService[M]>): Promise<ReturnType<TypeService[M]>> {
    if (!this.#zod && [...this.readProject().values()].some((text) => IMPORTS_ZOD.test(text))) {
      this.#zod = import("virtual:zod-declarations").then((library) => this.#call("update", library.default));
    }
    // Without zod's declarations, as when the network has gone, everything else still works.
    await Promise.all([this.#core, this.#zod?.catch(() => {})]);
    const files = this.readProject();
    const changed = [...new Set([...files.keys(), ...this.#sent.keys()])].filter(
      (path) => files.get(path) !== this.#sent.get(path),
    );
    this.#sent = files;
    if (changed.length > 0)
      void this.#call("update", Object.fromEntries(changed.map((path) => [path, files.get(path)])));
    return this.#call(method, ...args);
  }

  #call<M extends Method>(method: M, ...args: Parameters<TypeService[M]>): Promise<ReturnType<TypeService[M]>> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#waiting.set(id, ({ result, error }) =>
        error === undefined ? resolve(result as ReturnType<TypeService[M]>) : reject(new Error(error)),
      );
      this.#worker.postMessage({ id, method, args } satisfies Request);
    });
  }
}
