import { DiscoveryHit, type Provider } from "../../app/commands.ts";
import type { DomNode } from "../../app/dom-node.ts";

/** Asks providers for commands, all at once. One that fails is reported and does not hold up the others. */
export class CommandSearch {
  /** Each provider, with whether it has started well. */
  readonly #started: ReadonlyMap<Provider, Promise<boolean>>;

  constructor(
    private readonly owner: DomNode,
    providers: readonly Provider[],
  ) {
    this.#started = new Map(providers.map((provider) => [provider, this.#attempt(() => provider.startup())]));
  }

  /** Calls `onHit` for each command that matches or, for an empty query, that is there to discover. */
  async run(query: string, signal: AbortSignal, onHit: (hit: DiscoveryHit) => void): Promise<void> {
    const ask = async (provider: Provider, started: Promise<boolean>): Promise<void> => {
      if (!(await started) || signal.aborted) return;
      for await (const hit of query ? provider.search(query, signal) : provider.discover(signal)) {
        if (signal.aborted) return;
        if (!(hit instanceof DiscoveryHit))
          throw new Error(`${provider.constructor.name} must yield a Hit or a DiscoveryHit for each command.`);
        onHit(hit);
      }
    };
    await Promise.all([...this.#started].map(([provider, started]) => this.#attempt(() => ask(provider, started))));
  }

  close(): void {
    for (const [provider, started] of this.#started) void started.then(() => this.#attempt(() => provider.shutdown()));
  }

  async #attempt(run: () => unknown): Promise<boolean> {
    try {
      await run();
      return true;
    } catch (error) {
      this.owner._runtime?.report(error);
      return false;
    }
  }
}
