const MOST_TICKETS = 20_000;
const MOST_HELD = 2000;

/** Numbers by which the page asks for more of a value. Only the latest keep their values alive. */
export class Tickets {
  readonly #issued = new Map<number, { readonly target: WeakRef<object>; readonly from: number }>();
  readonly #held: object[] = [];
  /** The page still shows tickets of earlier sandboxes, which must not fit here. */
  #last: number = Math.floor(Math.random() * 2 ** 48);

  /** A ticket for the contents of `target` from a position on. */
  issue(target: object, from: number): number {
    const ticket = ++this.#last;
    this.#issued.set(ticket, { target: new WeakRef(target), from });
    this.#issued.delete(ticket - MOST_TICKETS);
    this.#held[ticket % MOST_HELD] = target;
    return ticket;
  }

  redeem(ticket: number): { readonly target: object | undefined; readonly from: number } | undefined {
    const issued = this.#issued.get(ticket);
    return issued && { target: issued.target.deref(), from: issued.from };
  }
}
