import { decodeText, exactText } from "../../text-files/decode.ts";
import {
  type Files,
  LIMITS_TEXT,
  limitProblem,
  MAX_BYTES,
  MAX_FILES,
  newPathProblem,
  pathProblem,
  toFiles,
} from "../project/files.ts";
import { type Candidate, isClutter, reasonToLeaveOut } from "./candidate.ts";
import { undoExport } from "./export-marker.ts";
import type { Offer } from "./gather.ts";
import { cleanPath, projectRoot, spellingFor } from "./names.ts";
import { looksLikePython } from "./python.ts";

export interface Imported {
  name: string;
  files: Files;
  leftOut: { path: string; reason: string }[];
  /** Files that were read as Windows-1252. */
  guessed: string[];
  python: string[];
}

function checkLimits(candidates: readonly Candidate[]): void {
  if (candidates.length > MAX_FILES) throw new Error(`That is ${candidates.length} files. ${LIMITS_TEXT}`);
  const size = candidates.reduce((sum, candidate) => sum + candidate.size, 0);
  // UTF-16 takes twice the room of the text that it becomes.
  if (size <= 2 * MAX_BYTES) return;
  const largest = candidates.reduce((a, b) => (b.size > a.size ? b : a));
  throw new Error(`That is ${Math.round(size / 2 ** 20)} MB, and the largest file is ${largest.path}. ${LIMITS_TEXT}`);
}

/** Turns whatever the user handed over into clean project files. Throws an Error meant for the user. */
export async function readOffer(given: Offer): Promise<Imported> {
  const exported = await undoExport(given);
  const offer = exported ?? given;
  // An export must give its project back exactly, so its names and texts are not tidied.
  const tidy = exported === undefined;
  const leftOut: Imported["leftOut"] = [];
  const accepts = (path: string, reason: string | undefined): boolean => {
    if (reason) leftOut.push({ path, reason });
    return !reason;
  };
  const wanted = offer.candidates
    .map((candidate) => ({ ...candidate, path: tidy ? cleanPath(candidate.path) : candidate.path }))
    .filter(({ path, isOwn }) =>
      isOwn ? accepts(path, pathProblem(path)) : !isClutter(path) && accepts(path, reasonToLeaveOut(path)),
    );
  checkLimits(wanted);

  const root = tidy ? projectRoot(wanted.map(({ path }) => path)) : "";
  const texts: { path: string; text: string; guessed: boolean }[] = [];
  for (const candidate of wanted) {
    const bytes = await candidate.read();
    const decoded = (!tidy && exactText(bytes)) || decodeText(bytes);
    const inside = candidate.path.startsWith(root);
    if (!decoded) accepts(candidate.path, "It holds binary data, such as zero bytes, and a project holds only text.");
    // The project's own files come first, so they win a clash of names.
    else if (inside) texts.unshift({ ...decoded, path: candidate.path.slice(root.length) });
    else texts.push({ ...decoded, path: candidate.path });
  }

  const spell = spellingFor(toFiles(texts.map(({ path, text }) => [path, text])));
  const result: Imported = { name: offer.name, files: toFiles([]), leftOut, guessed: [], python: [] };
  for (const { path: written, text, guessed } of texts) {
    const path = tidy ? spell(written) : written;
    if (!accepts(written, newPathProblem(path, Object.keys(result.files)))) continue;
    result.files[path] = text;
    if (guessed) result.guessed.push(path);
    if (/\.pyw?$/.test(path) || (/\.([jt]s|txt)$/.test(path) && looksLikePython(text))) result.python.push(path);
  }
  const problem = limitProblem(result.files);
  if (problem) throw new Error(problem);
  result.files = toFiles(Object.entries(result.files).sort(([a], [b]) => a.localeCompare(b)));
  return result;
}
