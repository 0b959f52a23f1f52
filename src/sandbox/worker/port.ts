import type { PageMessage, SandboxMessage } from "../protocol.ts";

// Taken now, before users' code can replace it.
const { stringify } = JSON;
let post: ((data: string) => void) | undefined;

export function send(message: SandboxMessage): void {
  post?.(stringify(message));
}

/** Waits for the port that the sandbox's frame hands over, and closes the worker's line to that frame. */
export function listenToPage(receive: (message: PageMessage) => void): void {
  const connect = ({ ports: [port] }: MessageEvent): void => {
    post = port.postMessage.bind(port);
    port.onmessage = ({ data }): void => receive(data);
  };
  self.addEventListener("message", connect, { once: true });
  Object.defineProperty(self, "postMessage", { value: undefined });
}
