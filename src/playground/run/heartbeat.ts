const MISSED_BEATS = 4;
/** A slow machine may need a while to start the worker. */
const MISSED_BEATS_AT_START = 30;

/** Notices that a worker no longer answers. It counts beats, not time, so a page that was busy or asleep is no alarm. */
export class Heartbeat {
  isHung: boolean = false;
  #awaited: number | undefined;
  #missed: number = 0;
  #limit: number = MISSED_BEATS_AT_START;

  constructor(
    private readonly ping: (id: number) => void,
    private readonly onChange: (isHung: boolean) => void,
  ) {}

  beat(): void {
    if (this.#awaited === undefined) {
      // Unguessable, so that only a worker which still reads its messages can answer.
      this.#awaited = Math.random();
      this.ping(this.#awaited);
    } else if (++this.#missed >= this.#limit) this.#set(true);
  }

  answered(id: number): void {
    if (id !== this.#awaited) return;
    [this.#awaited, this.#missed, this.#limit] = [undefined, 0, MISSED_BEATS];
    this.#set(false);
  }

  #set(isHung: boolean): void {
    if (isHung === this.isHung) return;
    this.isHung = isHung;
    this.onChange(isHung);
  }
}
