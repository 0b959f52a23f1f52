import { ENTRY_FILE, type Files } from "../project/files.ts";

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** Forward slashes, composed accents (macOS splits them), and no `.txt` that Notepad added. */
export function cleanPath(path: string): string {
  return path
    .normalize("NFC")
    .replaceAll("\\", "/")
    .replace(/(?<=^|\/)(\.\/)+/g, "")
    .replace(/(?<=\.(ts|tcss|py))\.txt$/i, "");
}

/** The folder of the entry file that lies nearest the top: that is where the project starts. */
export function projectRoot(paths: readonly string[]): string {
  const depth = (path: string): number => path.split("/").length;
  const entries = paths.filter((path) => /(^|\/)app\.ts$/i.test(path)).sort((a, b) => depth(a) - depth(b));
  const [first, second] = entries;
  return first === undefined || (second !== undefined && depth(second) === depth(first)) ? "" : folderOf(first);
}

/** Every path that the code names in a string, such as imports and `cssPath`, by its lower-case form. */
function mentionedPaths(files: Files): Map<string, string> {
  const mentioned = new Map<string, string>();
  for (const [path, text] of Object.entries(files)) {
    if (!/\.[jt]sx?$/i.test(path)) continue;
    for (const [, written = ""] of text.matchAll(/["']([^"'\n]{1,240})["']/g)) {
      if (!/^\.\.?\/|\.\w+$/.test(written)) continue;
      const parts = written.startsWith(".") ? folderOf(path).split("/").slice(0, -1) : [];
      for (const part of written.split("/")) {
        if (part === "..") parts.pop();
        else if (part !== ".") parts.push(part);
      }
      const named = parts.join("/");
      for (const form of [named, `${named}.ts`]) mentioned.set(form.toLowerCase(), form);
    }
  }
  return mentioned;
}

/**
 * Windows and macOS ignore the case of names and the playground does not. So a file takes the spelling that the code
 * uses for it, or else a lower-case extension.
 */
export function spellingFor(files: Files): (path: string) => string {
  const mentioned = mentionedPaths(files);
  return (path) => {
    const lower = path.toLowerCase();
    if (lower === ENTRY_FILE) return lower;
    return mentioned.get(lower) ?? (lower === "app.tcss" ? lower : path.replace(/\.\w+$/, (end) => end.toLowerCase()));
  };
}
