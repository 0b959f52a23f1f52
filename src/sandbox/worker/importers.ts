// Takes the place of framework/packs/importers.ts in the sandbox, where scripts can only come from the page.
import type { importers as frameworkImporters } from "../../framework/packs/importers.ts";
import type { PackName } from "../protocol.ts";
import { send } from "./port.ts";

const loads = new Map<PackName, Promise<unknown>>();
const waiting = new Map<PackName, (source: string | undefined) => void>();

export function importPack<Module>(name: PackName): Promise<Module> {
  let load = loads.get(name);
  if (!load) {
    load = new Promise<string | undefined>((resolve) => waiting.set(name, resolve)).then((source) => {
      if (source !== undefined) return new Function(`${source}\nreturn pack;`)();
      loads.delete(name);
      throw new Error(
        `The playground could not download its "${name}" part. Check the connection, then restart the app.`,
      );
    });
    loads.set(name, load);
    send({ type: "need-pack", name });
  }
  return load as Promise<Module>;
}

export function receivePack(name: PackName, source: string | undefined): void {
  waiting.get(name)?.(source);
  waiting.delete(name);
}

export const importers: typeof frameworkImporters = {
  markdown: () => importPack("markdown"),
  grammars: () => importPack("grammars"),
};
