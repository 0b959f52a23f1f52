import addresses from "virtual:sandbox-scripts";
import { type PageMessage, parseSandboxMessage, type SandboxMessage } from "../../sandbox/protocol.ts";
import { Heartbeat } from "./heartbeat.ts";
import { EARLY_FRAME_ID, FRAME_ATTRIBUTES } from "./sandbox-frame.ts";

export type SandboxEvent =
  | Exclude<SandboxMessage, { type: "pong" | "need-pack" }>
  /** It has stopped answering, or answers again. */
  | { type: "hung" | "recovered" }
  /** It is closed for good. */
  | { type: "broken"; reason: string };

const BEAT_MS = 500;
/** Far more than the runtime's own limits let through between two beats. */
const MOST_MESSAGES_PER_BEAT = 20_000;

const scripts = new Map<string, Promise<ArrayBuffer>>();

function fetchScript(name: string): Promise<ArrayBuffer> {
  let script = scripts.get(name);
  if (!script) {
    script = fetch(addresses[name]).then((response) => {
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return response.arrayBuffer();
    });
    script.catch(() => scripts.delete(name));
    scripts.set(name, script);
  }
  return script;
}

/** The frame that came with the page, or after that a new one. */
function takeFrame(): { frame: HTMLIFrameElement; loaded: Promise<unknown> } {
  const early = document.querySelector<HTMLIFrameElement>(`#${EARLY_FRAME_ID}`);
  const frame = early ?? document.createElement("iframe");
  const loaded = new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
  if (early) early.removeAttribute("id");
  else {
    for (const [name, value] of Object.entries(FRAME_ATTRIBUTES)) frame.setAttribute(name, value);
    document.body.append(frame);
  }
  return { frame, loaded: frame.dataset.loaded ? Promise.resolve() : loaded };
}

/**
 * A worker for users' code, inside a hidden frame that has no origin and no network. It starts at once, and messages
 * sent meanwhile wait for it. Any number can exist side by side.
 */
export class Sandbox {
  onEvent: (event: SandboxEvent) => void = () => undefined;
  isClosed: boolean = false;
  /** Resolves when its start needs nothing more from the page. */
  readonly launched: Promise<void>;
  readonly #frame: HTMLIFrameElement;
  readonly #port: MessagePort;
  readonly #heartbeat = new Heartbeat(
    (id) => this.send({ type: "ping", id }),
    (isHung) => this.onEvent({ type: isHung ? "hung" : "recovered" }),
  );
  readonly #packsOnTheWay = new Set<string>();
  #timer: ReturnType<typeof setInterval> | undefined;
  #messagesThisBeat: number = 0;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }): void => this.#receive(data);
    const { frame, loaded } = takeFrame();
    this.#frame = frame;
    this.launched = Promise.all([fetchScript("runtime"), loaded]).then(
      ([runtime]) => this.#start(runtime, port2),
      () => this.#break("The playground could not download its runtime. Check the connection, then restart the app."),
    );
  }

  get isHung(): boolean {
    return this.#heartbeat.isHung;
  }

  send(message: PageMessage): void {
    this.#port.postMessage(message);
  }

  /** Ends the worker and its threads, whatever they are doing. */
  close(): void {
    this.isClosed = true;
    clearInterval(this.#timer);
    this.#port.onmessage = null;
    this.#port.close();
    this.#frame.remove();
  }

  #start(runtime: ArrayBuffer, port: MessagePort): void {
    if (this.isClosed) return;
    this.#frame.contentWindow?.postMessage(runtime, "*", [port]);
    this.#heartbeat.beat();
    this.#timer = setInterval(() => {
      this.#messagesThisBeat = 0;
      this.#heartbeat.beat();
    }, BEAT_MS);
  }

  #break(reason: string): void {
    if (this.isClosed) return;
    this.close();
    this.onEvent({ type: "broken", reason });
  }

  #receive(data: unknown): void {
    if (++this.#messagesThisBeat > MOST_MESSAGES_PER_BEAT) {
      this.#break("The app was stopped because it flooded the page with messages.");
      return;
    }
    const message = parseSandboxMessage(data);
    if (message?.type === "pong") this.#heartbeat.answered(message.id);
    else if (message?.type === "need-pack") void this.#sendPack(message.name);
    else if (message) this.onEvent(message);
  }

  async #sendPack(name: string): Promise<void> {
    if (!Object.hasOwn(addresses, name) || this.#packsOnTheWay.has(name)) return;
    this.#packsOnTheWay.add(name);
    const source = await fetchScript(name)
      .then((script) => new TextDecoder().decode(script))
      .catch(() => undefined);
    // A pack is sent once; only a failed download may be asked for again.
    if (source === undefined) this.#packsOnTheWay.delete(name);
    this.send({ type: "pack", name, source });
  }
}

let spare: Sandbox | undefined;

/** Starts a sandbox ahead of need. */
export function prepareSandbox(): Sandbox {
  spare ??= new Sandbox();
  return spare;
}

/** The prepared sandbox if it is in good health, or else a new one. */
export function takeSandbox(): Sandbox {
  const prepared = spare;
  spare = undefined;
  if (prepared && !prepared.isClosed && !prepared.isHung) return prepared;
  prepared?.close();
  return new Sandbox();
}
