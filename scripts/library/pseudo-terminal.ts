import { type ChildProcess, spawn } from "node:child_process";
import type { Writable } from "node:stream";
import xterm from "@xterm/headless";

// Node cannot open a pseudo-terminal without a native addon, and Python's standard library can.
const RELAY = `
import fcntl, os, pty, select, struct, sys, termios
def resize(fd, columns, rows):
    fcntl.ioctl(fd, termios.TIOCSWINSZ, struct.pack("HHHH", int(rows), int(columns), 0, 0))
pid, fd = pty.fork()
if pid == 0:
    resize(0, *sys.argv[2:])
    os.execvp("sh", ["sh", "-c", sys.argv[1]])
while True:
    for source in select.select([0, 3, fd], [], [])[0]:
        try: data = os.read(source, 65536)
        except OSError: data = b""
        if not data: sys.exit()
        if source == 3: resize(fd, *data.split()[-2:])
        elif source == 0: os.write(fd, data)
        else: sys.stdout.buffer.write(data); sys.stdout.flush()
`;

export interface PseudoTerminalOptions {
  readonly cwd: string;
  readonly size?: readonly [columns: number, rows: number];
  readonly env?: Readonly<Record<string, string>>;
}

/** For tests: a shell command in a real pseudo-terminal, with xterm.js reading its output. */
export class PseudoTerminal {
  readonly screen: xterm.Terminal;
  /** All that the command has written. */
  output: string = "";
  readonly #relay: ChildProcess;

  constructor(command: string, { cwd, size: [cols, rows] = [60, 12], env }: PseudoTerminalOptions) {
    this.screen = new xterm.Terminal({ cols, rows, allowProposedApi: true });
    const { PATH, HOME } = process.env;
    this.#relay = spawn("python3", ["-c", RELAY, command, String(cols), String(rows)], {
      cwd,
      env: { PATH, HOME, TERM: "xterm-256color", LANG: "C.UTF-8", ...env },
      stdio: ["pipe", "pipe", "inherit", "pipe"],
    });
    this.#relay.stdout?.setEncoding("utf8").on("data", (data: string) => {
      this.output += data;
      this.screen.write(data);
    });
  }

  type(data: string): void {
    this.#relay.stdin?.write(data);
  }

  resize(columns: number, rows: number): void {
    this.screen.resize(columns, rows);
    (this.#relay.stdio[3] as Writable).write(`${columns} ${rows}\n`);
  }

  /** The rows of the current buffer, scrolled-off ones included, without the spaces at their ends. */
  text(): string {
    const { active } = this.screen.buffer;
    return Array.from({ length: active.length }, (_, y) => active.getLine(y)?.translateToString().trimEnd()).join("\n");
  }

  /** Hangs up, which ends the command. */
  close(): void {
    this.#relay.kill();
  }
}
