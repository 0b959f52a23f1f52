import { type DirectoryEntry, type FileSystem, joinPath } from "../framework/host/file-system.ts";

function look(files: FileSystem, question: string): string | undefined {
  const path = question.slice(1);
  try {
    if (question[0] === "r") return files.readText(path);
    return question[0] === "l" ? JSON.stringify(files.list(path)) : String(files.stat(path)?.isDirectory);
  } catch {
    return undefined;
  }
}

/** The files as one run sees them. It remembers what was read, so that it can tell which edits matter to that run. */
export class RunFiles implements FileSystem {
  /** Answers by question: a letter for read, list or stat, and then the path. */
  readonly #answers = new Map<string, string | undefined>();

  constructor(
    public source: FileSystem,
    /** Whether to remember a path. */
    private readonly matters: (path: string) => boolean,
  ) {}

  /** The paths that it remembers. */
  get paths(): string[] {
    return [...this.#answers.keys()].map((question) => question.slice(1));
  }

  /** The paths for which `files` would give another answer. */
  changedIn(files: FileSystem): string[] {
    const changed = [...this.#answers].filter(([question, answer]) => look(files, question) !== answer);
    return changed.map(([question]) => question.slice(1));
  }

  readText(path: string): string {
    this.#note("r", path);
    return this.source.readText(path);
  }

  readBytes(path: string): Uint8Array {
    this.#note("r", path);
    return this.source.readBytes(path);
  }

  list(path: string): DirectoryEntry[] {
    this.#note("l", path);
    return this.source.list(path);
  }

  stat(path: string): ReturnType<FileSystem["stat"]> {
    this.#note("s", path);
    return this.source.stat(path);
  }

  #note(letter: "r" | "l" | "s", path: string): void {
    const question = letter + joinPath(path);
    if (this.matters(path)) this.#answers.set(question, look(this.source, question));
  }
}
