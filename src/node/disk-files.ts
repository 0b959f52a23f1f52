import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { DirectoryEntry, FileSystem } from "../framework/host/file-system.ts";
import { decodeText } from "../text-files/decode.ts";
import { statOf } from "./stat.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file or folder.",
  EACCES: "You have no permission to.",
  EISDIR: "It is a folder.",
  ENOTDIR: "It is not a folder.",
};

/** The real files, with relative paths starting at a folder. Text is decoded as the playground's Import does it. */
export class DiskFiles implements FileSystem {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = resolve(folder);
  }

  readText(path: string): string {
    const bytes = this.readBytes(path);
    return decodeText(bytes)?.text ?? new TextDecoder().decode(bytes);
  }

  readBytes(path: string): Uint8Array {
    return this.#read(path, (full) => readFileSync(full));
  }

  list(path: string): DirectoryEntry[] {
    return this.#read(path, (full) => readdirSync(full, { withFileTypes: true })).map((entry) => ({
      name: entry.name,
      isDirectory: entry.isSymbolicLink() ? !!this.stat(`${path}/${entry.name}`)?.isDirectory : entry.isDirectory(),
    }));
  }

  stat(path: string): ReturnType<FileSystem["stat"]> {
    const found = statOf(resolve(this.#folder, path));
    return found && { isDirectory: found.isDirectory(), size: found.size };
  }

  #read<T>(path: string, read: (full: string) => T): T {
    try {
      return read(resolve(this.#folder, path));
    } catch (cause) {
      const { code = "", message } = cause as NodeJS.ErrnoException;
      throw new Error(`Cannot read "${path}". ${REASONS[code] ?? message}`, { cause });
    }
  }
}
