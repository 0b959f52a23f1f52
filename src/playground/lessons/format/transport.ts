// The ways in which a workshop's folder travels: in a link, from a server, and as a zip or a folder on disk.

import { decodeText } from "../../../text-files/decode.ts";
import { isClutter } from "../../import/candidate.ts";
import type { Offer } from "../../import/gather.ts";
import { cleanPath } from "../../import/names.ts";
import { type Files, limitProblem, toFiles } from "../../project/files.ts";
import { decodeLink, encodeLink, LinkError } from "../../share/codec.ts";
import { FORMAT_VERSION, MOST_BYTES, MOST_FILES, sizeProblem, TOO_LARGE, WORKSHOP_FILE } from "./workshop.ts";

export const SERVED_FILE = "workshop.json";

/** Windows and macOS ignore case, and Notepad adds `.txt`: gives the format's own names their spelling. */
function tidyPath(path: string): string {
  const own = /^workshop\.md$|(?<=^[^/]+\/)(lesson\.md$|check\.ts$|(starter|solution)\/(app\.ts$)?)/i;
  return cleanPath(path)
    .replace(/(?<=\.md)\.txt$/i, "")
    .replace(own, (name) => name.toLowerCase());
}

/** Reads `{"version": 1, "files": {path: text}}`. Throws an Error meant for the user. */
export function readPacked(json: string): Files {
  let packed: { version?: unknown; files?: unknown } | undefined;
  try {
    packed = JSON.parse(json);
  } catch {
    // Reported below.
  }
  if (Number(packed?.version) > FORMAT_VERSION)
    throw new Error("This workshop comes from a newer version of Cellwork. Reload or update the playground.");
  const entries = Object.entries(packed?.files ?? {});
  if (packed?.version !== FORMAT_VERSION || entries.some(([, text]) => typeof text !== "string"))
    throw new Error("There is no readable workshop at this address. Ask your teacher for it again.");
  return toFiles(entries.map(([path, text]) => [tidyPath(path), text]));
}

/** The `v1.…` part of a link: a project's link, with the whole folder as its one file. Undefined if it is too large. */
export function toLink(files: Files): string | undefined {
  const packed = { [SERVED_FILE]: JSON.stringify({ version: FORMAT_VERSION, files }) };
  return limitProblem(packed) ? undefined : encodeLink({ files: packed });
}

export function fromLink(payload: string): Files {
  try {
    return readPacked(decodeLink(payload).files[SERVED_FILE] ?? "");
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    throw new Error(error.fault === "too-large" ? TOO_LARGE : error.message.replaceAll("project", "workshop"));
  }
}

/** Reads a zip or a folder, from wherever in it `workshop.md` lies. Throws an Error meant for the user. */
export async function fromOffer({ candidates }: Offer): Promise<{ files: Files; leftOut: string[] }> {
  const all = candidates
    .map((each) => ({ ...each, path: cleanPath(each.path) }))
    .filter(({ path }) => !isClutter(path));
  const roots = all.flatMap(({ path }) => /^(.*\/|)workshop\.md(?:\.txt)?$/i.exec(path)?.[1] ?? []);
  const [root] = roots.sort((a, b) => a.split("/").length - b.split("/").length);
  if (root === undefined)
    throw new Error(`There is no ${WORKSHOP_FILE} in it. Choose the workshop's whole folder or zip.`);
  const inside = all
    .filter(({ path }) => path.startsWith(root))
    .map((each) => ({ ...each, path: tidyPath(each.path.slice(root.length)) }))
    .filter(({ path }) => !/(^|\/)\.[^./]/.test(path));
  const isMedia = (path: string): boolean => /\.(png|jpe?g|gif|webp|pdf|zip|mp[34]|mov|pptx?|docx?|xlsx?)$/i.test(path);
  const wanted = inside.filter(({ path }) => !isMedia(path));
  // UTF-16 takes twice the room of the text that it becomes.
  if (wanted.length > MOST_FILES || wanted.reduce((sum, { size }) => sum + size, 0) > 2 * MOST_BYTES)
    throw new Error(TOO_LARGE);
  const files = toFiles([]);
  for (const { path, read } of wanted) {
    const text = decodeText(await read())?.text;
    if (text !== undefined) files[path] = text;
  }
  if (sizeProblem(files)) throw new Error(TOO_LARGE);
  return { files, leftOut: inside.map(({ path }) => path).filter((path) => !(path in files)) };
}
