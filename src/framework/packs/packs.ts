import { signal } from "@preact/signals-core";
import { currentApp } from "../app/current-app.ts";
import { importers } from "./importers.ts";

export type PackName = keyof typeof importers;
export type Pack<Name extends PackName> = Awaited<ReturnType<(typeof importers)[Name]>>;

const loading = new Map<PackName, Promise<unknown>>();
const loaded = signal<Partial<Record<PackName, unknown>>>({});

/** Loads a heavy part, once. Tests of the running app wait for it. */
export function loadPack<Name extends PackName>(name: Name): Promise<Pack<Name>> {
  let promise = loading.get(name);
  if (!promise) {
    promise = importers[name]().then((pack) => {
      loaded.value = { ...loaded.peek(), [name]: pack };
      return pack;
    });
    promise.catch(() => loading.delete(name));
    loading.set(name, promise);
  }
  if (!loaded.peek()[name]) currentApp.value?._runtime?.track(promise);
  return promise as Promise<Pack<Name>>;
}

/** The pack if it is there; otherwise it starts loading. Reading it in `render` or `watch` subscribes to its arrival. */
export function packIfLoaded<Name extends PackName>(name: Name): Pack<Name> | undefined {
  const pack = loaded.value[name] as Pack<Name> | undefined;
  if (!pack) void loadPack(name);
  return pack;
}
