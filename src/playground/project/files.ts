/** A project's text files by path. Paths are relative and use `/`. */
export type Files = Record<string, string>;

export const ENTRY_FILE = "app.ts";
export const MAX_FILES = 200;
export const MAX_BYTES = 5 * 1024 * 1024;
export const LIMITS_TEXT = "A project holds up to 200 files and 5 MB.";
const MAX_PATH_LENGTH = 240;

/** Builds `Files` without a prototype, so that a name such as `constructor` is only a name. */
export function toFiles(entries: Iterable<readonly [string, string]>): Files {
  const files: Files = Object.create(null);
  for (const [path, text] of entries) files[path] = text;
  return files;
}

export function copyFiles(files: Files): Files {
  return toFiles(Object.entries(files));
}

export function sameFiles(a: Files, b: Files): boolean {
  const paths = Object.keys(a);
  return paths.length === Object.keys(b).length && paths.every((path) => Object.hasOwn(b, path) && a[path] === b[path]);
}

/** Says why `path` cannot name a file of a project, or returns undefined when it can. */
export function pathProblem(path: string): string | undefined {
  if (path.trim() === "") return "Give the file a name, such as widgets.ts.";
  if (path.length > MAX_PATH_LENGTH) return `A path can have at most ${MAX_PATH_LENGTH} characters.`;
  if (path.includes("\\")) return "Separate folders with / instead of \\.";
  const parts = path.split("/");
  if (path.startsWith("/") || /^[a-z]:/i.test(path) || parts.includes(".."))
    return "A path must stay inside the project: it cannot start with / or a drive, or contain “..”.";
  if (/[\p{Cc}<>:"|?*]/u.test(path)) return 'A name cannot contain control characters or any of < > : " | ? *';
  if (parts.some((part) => part === "" || part === ".")) return "Each folder and file in a path needs a name.";
  if (parts.some((part) => part !== part.trim())) return "A name cannot start or end with a space.";
  if (parts.includes("__proto__")) return "The name __proto__ is reserved. Choose another.";
  return undefined;
}

/** Says why `path` cannot be added beside `existing`. Case is ignored, as Windows and macOS would after an export. */
export function newPathProblem(path: string, existing: readonly string[]): string | undefined {
  const problem = pathProblem(path);
  if (problem) return problem;
  const wanted = path.toLowerCase();
  for (const other of existing) {
    const taken = other.toLowerCase();
    if (taken === wanted) return `There is already a file named ${other}.`;
    if (taken.startsWith(`${wanted}/`)) return `There is already a folder named ${path}.`;
    if (wanted.startsWith(`${taken}/`)) return `${other} is a file, so it cannot be a folder too.`;
  }
  return undefined;
}

/** Says which limit `files` is past, or returns undefined. */
export function limitProblem(files: Files): string | undefined {
  const texts = Object.values(files);
  if (texts.length > MAX_FILES) return `That makes ${texts.length} files. ${LIMITS_TEXT}`;
  // A UTF-16 unit takes at most three bytes, so most projects need no encoding.
  if (texts.reduce((sum, text) => sum + text.length, 0) * 3 <= MAX_BYTES) return undefined;
  const bytes = texts.reduce((sum, text) => sum + new TextEncoder().encode(text).length, 0);
  return bytes > MAX_BYTES ? `That makes more than 5 MB of text. ${LIMITS_TEXT}` : undefined;
}

/** A path like `app (label).ts` that `files` does not have yet. */
export function sparePath(path: string, label: string, files: Files): string {
  for (let n = 1; ; n++) {
    const spare = path.replace(
      /(?<=[^/])(\.[^./]+)?$/,
      (extension) => ` (${label}${n > 1 ? ` ${n}` : ""})${extension}`,
    );
    if (!Object.hasOwn(files, spare)) return spare;
  }
}
