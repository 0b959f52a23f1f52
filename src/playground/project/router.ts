import { showNotice } from "./notices.ts";

/** Opens what an address's hash names. */
export interface Route {
  /** Tested against the hash without its `#`. */
  pattern: RegExp;
  /**
   * Load heavy code in here with `import()`. After each `await`, give up if `signal.aborted`: the user has moved on.
   * A thrown Error's message is shown to the user, and the page stays usable.
   */
  open(hash: string, signal: AbortSignal): void | Promise<void>;
}

type Fallback = (hash: string, signal: AbortSignal, error?: unknown) => Promise<void>;

const routes: Route[] = [];
let fallback: Fallback = async () => {};
let visit = new AbortController();

/** Call this when a feature file loads, so that the route exists before the first address is opened. */
export function addRoute(route: Route): void {
  routes.push(route);
}

/** Ends the visit under way, if any. The signal aborts at the next one. */
export function beginVisit(): AbortSignal {
  visit.abort();
  visit = new AbortController();
  return visit.signal;
}

async function openAddress(): Promise<void> {
  const signal = beginVisit();
  showNotice(undefined);
  const hash = location.hash.slice(1);
  const route = routes.find(({ pattern }) => pattern.test(hash));
  try {
    await (route ? route.open(hash, signal) : fallback(hash, signal));
  } catch (error) {
    if (!signal.aborted) await fallback(hash, signal, error);
  }
}

/** Changes the address without opening it. */
export function setAddress(hash: string, { replace = false }: { replace?: boolean } = {}): void {
  const url = `${location.pathname}${location.search}${hash && `#${hash}`}`;
  if (replace || location.hash.slice(1) === hash) history.replaceState(null, "", url);
  else history.pushState(null, "", url);
}

/** Goes to `#hash`, adding an entry to the browser's history unless `replace` is set. */
export function navigate(hash: string, options: { replace?: boolean } = {}): Promise<void> {
  setAddress(hash, options);
  return openAddress();
}

/** Opens the current address and follows Back and Forward. `otherwise` gets unknown hashes and failed routes. */
export function startRouter(otherwise: Fallback): Promise<void> {
  fallback = otherwise;
  addEventListener("hashchange", openAddress);
  return openAddress();
}
