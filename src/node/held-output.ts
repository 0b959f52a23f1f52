const MOST_CHARACTERS = 200_000;

/**
 * Keeps what is written to the terminal's streams, by `console.log` for one, from tearing the app's screen.
 * Returns what undoes that and gives back the text.
 */
export function holdOutput(): () => string {
  let held = "";
  let isCut = false;
  const hold = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    held += typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
    if (held.length > 2 * MOST_CHARACTERS) [held, isCut] = [held.slice(-MOST_CHARACTERS), true];
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  };
  const streams = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
  const writes = streams.map((stream) => stream.write);
  for (const stream of streams) stream.write = hold;
  return () => {
    for (const [at, stream] of streams.entries()) stream.write = writes[at];
    return isCut ? `(Earlier output was dropped.)\n${held}` : held;
  };
}
