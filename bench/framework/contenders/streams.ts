import { PassThrough, Writable } from "node:stream";
import { COLUMNS, ROWS, type Write } from "../workloads.ts";

/** Streams that look like a terminal, for libraries that want `process.stdin` and `process.stdout`. */
export function terminalStreams(write: Write): { stdin: NodeJS.ReadStream; stdout: NodeJS.WriteStream } {
  const stdout = new Writable({
    decodeStrings: false,
    write(chunk: string | Uint8Array, _encoding, done): void {
      write(typeof chunk === "string" ? chunk : Buffer.from(chunk));
      done();
    },
  });
  const nothing = (): void => {};
  return {
    stdin: Object.assign(new PassThrough(), {
      isTTY: true,
      setRawMode: nothing,
      ref: nothing,
      unref: nothing,
    }) as unknown as NodeJS.ReadStream,
    stdout: Object.assign(stdout, {
      isTTY: true,
      columns: COLUMNS,
      rows: ROWS,
      getColorDepth: () => 24,
    }) as NodeJS.WriteStream,
  };
}
