import { copyFiles, ENTRY_FILE, type Files, limitProblem, newPathProblem, sparePath } from "../project/files.ts";
import { STARTER_FILES } from "../project/starter.ts";

/** The files of `current` that `incoming` would replace with other text. */
export function replacedPaths(current: Files, incoming: Files): string[] {
  const texts = new Map(Object.entries(incoming).map(([path, text]) => [path.toLowerCase(), text]));
  return Object.keys(current).filter((path) => (texts.get(path.toLowerCase()) ?? current[path]) !== current[path]);
}

/** Adds `incoming` to `current`. A name that differs only in case is the same file. */
export function combine(current: Files, incoming: Files, { keepReplaced = false } = {}): Files {
  const files = copyFiles(current);
  for (const [path, text] of Object.entries(incoming)) {
    const paths = Object.keys(files);
    const existing = paths.find((other) => other.toLowerCase() === path.toLowerCase());
    const problem = existing ? undefined : newPathProblem(path, paths);
    if (problem) throw new Error(problem);
    if (existing && keepReplaced && files[existing] !== text)
      files[sparePath(existing, "before import", files)] = files[existing];
    files[existing ?? path] = text;
  }
  const problem = limitProblem(files);
  if (problem) throw new Error(problem);
  return files;
}

/** Gives files an entry if they lack one: it starts their app if they have one, and a starter app otherwise. */
export function withEntry(files: Files): Files {
  if (ENTRY_FILE in files) return files;
  const main = Object.keys(files).find(
    (path) =>
      /\.[jt]s$/.test(path) &&
      /export default[\s\S]*extends App\b|extends App\b[\s\S]*export default/.test(files[path] ?? ""),
  );
  const starter = main ? { [ENTRY_FILE]: `export { default } from ${JSON.stringify(`./${main}`)};\n` } : STARTER_FILES;
  return copyFiles({ ...starter, ...files });
}

/** Takes back the step from `before` to `after`, except in the files that have been edited since. */
export function withoutImport(now: Files, before: Files, after: Files): Files {
  const files = copyFiles(now);
  for (const [path, text] of Object.entries(after)) {
    if (files[path] !== text) continue;
    if (Object.hasOwn(before, path)) files[path] = before[path];
    else delete files[path];
  }
  return files;
}
