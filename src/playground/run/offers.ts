// An app cannot leave its sandbox by itself. It offers a link or a file, and the user decides.
import { type Offer, useRun } from "./store.ts";

/** The address in its normal form if it is one of the web, which are the only ones that an app may offer. */
export function webAddress(text: string): string | undefined {
  try {
    const { protocol, href, username, password } = new URL(text);
    return /^https?:$/.test(protocol) && !username && !password ? href : undefined;
  } catch {
    return undefined;
  }
}

/** An offer that is showing stays, so that it cannot change under a click. */
function offer(next: Offer): void {
  if (!useRun.getState().offer) useRun.setState({ offer: next });
}

/** Tells whether the address could be offered. */
export function offerLink(text: string): boolean {
  const address = webAddress(text);
  if (address) offer({ kind: "link", address });
  return address !== undefined;
}

export function offerFile(name: string, text: string): void {
  offer({ kind: "file", name: name.replace(/[^\p{L}\p{N} ._-]/gu, "_") || "file.txt", text });
}
