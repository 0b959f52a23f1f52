// The sandbox has no network, so the build turns each `import()` of the runtime into a pack that the page hands over.
import { send } from "./port.ts";

/** What scripts/vite/sandbox.plugin.ts wraps around the runtime. */
declare const linker: {
  /** Stands for `import()`. */
  load(name: string): Promise<unknown>;
  /** Takes in a pack's chunks, and returns the exports of the one named. */
  link(chunks: unknown, name: string): unknown;
};

const loads = new Map<string, Promise<unknown>>();
const waiting = new Map<string, (source: string | undefined) => void>();

linker.load = (name): Promise<unknown> => {
  let load = loads.get(name);
  if (!load) {
    load = new Promise<string | undefined>((resolve) => waiting.set(name, resolve)).then((source) => {
      if (source !== undefined) return linker.link(new Function(`return ${source}`)(), name);
      loads.delete(name);
      throw new Error(
        `The playground could not download its "${name}" part. Check the connection, then load the page again.`,
      );
    });
    loads.set(name, load);
    send({ type: "need-pack", name });
  }
  return load;
};

export function receivePack(name: string, source: string | undefined): void {
  waiting.get(name)?.(source);
  waiting.delete(name);
}
