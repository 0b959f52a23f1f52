import { create } from "zustand";
import { useProject } from "../project/store.ts";

/** `waiting`: a new release is downloaded. `replaced`: another tab accepted it, so this one is out of date. */
export const useUpdate = create<{ update?: "waiting" | "replaced" }>()(() => ({}));

const CHECK_INTERVAL = 3_600_000;

let registration: ServiceWorkerRegistration | undefined;
let accepted = false;

/** Starts precaching the site. Does nothing where there are no service workers, as on plain HTTP. */
export async function startOffline(): Promise<void> {
  try {
    const workers = navigator.serviceWorker;
    let controlled = workers.controller !== null;
    workers.addEventListener("controllerchange", () => {
      if (accepted) location.reload();
      else if (controlled) useUpdate.setState({ update: "replaced" });
      controlled = true;
    });
    const registered = await workers.register("./sw.js");
    registration = registered;
    const offer = (): void => {
      if (registered.waiting && registered.active) useUpdate.setState({ update: "waiting" });
    };
    const follow = (): void => registered.installing?.addEventListener("statechange", offer);
    registered.addEventListener("updatefound", follow);
    follow();
    offer();
    setInterval(() => registered.update().catch(() => {}), CHECK_INTERVAL);
  } catch {
    // Without a service worker the site works as before, only not offline.
  }
}

export async function acceptUpdate(): Promise<void> {
  await useProject.getState().saved();
  accepted = true;
  const waiting = registration?.waiting;
  if (!waiting) return location.reload();
  // After a hard reload no worker controls the page, so no controller changes.
  waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
  waiting.postMessage({ type: "SKIP_WAITING" });
}
