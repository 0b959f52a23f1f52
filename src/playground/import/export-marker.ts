import { decodeText } from "../../text-files/decode.ts";
import { type Candidate, isClutter } from "./candidate.ts";
import type { Offer } from "./gather.ts";

const MARKER = "cellwork-export.json";
const MOST_MARKER_BYTES = 11 * 1024 * 1024;

interface Marker {
  version: number;
  name: string;
  /** The files that Export added. */
  generated: string[];
  /** The project's own files whose names Export needed, or that Import would leave out. */
  originals?: Record<string, string>;
}

async function readMarker(candidate: Candidate): Promise<Marker | undefined> {
  if (candidate.size > MOST_MARKER_BYTES) return undefined;
  const text = decodeText(await candidate.read())?.text ?? "";
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

function fromText(path: string, text: string): Candidate {
  const bytes = new TextEncoder().encode(text);
  return { path, size: bytes.length, read: async () => bytes, isOwn: true };
}

/** If the offer is an exported project, takes out what Export added and puts back what it replaced. */
export async function undoExport({ name, candidates }: Offer): Promise<Offer | undefined> {
  const wanted = candidates.filter(({ path }) => !isClutter(path));
  const rootOf = ({ path }: Candidate): string => path.slice(0, -MARKER.length);
  const found = wanted.find(
    (each) => `/${each.path}`.endsWith(`/${MARKER}`) && wanted.every(({ path }) => path.startsWith(rootOf(each))),
  );
  const marker = found && (await readMarker(found));
  if (marker && marker.version > 1)
    throw new Error(
      "This was exported by a newer version of Cellwork. Reload or update the playground, then try again.",
    );
  if (!found || !Array.isArray(marker?.generated)) return undefined;
  const added = new Set([...marker.generated, ...Object.keys(marker.originals ?? {}), "package-lock.json"]);
  const own = wanted.map((each) => ({ ...each, path: each.path.slice(rootOf(found).length) }));
  const originals = Object.entries(marker.originals ?? {}).map(([path, text]) => fromText(path, String(text)));
  return {
    name: typeof marker.name === "string" && marker.name.trim() ? marker.name.slice(0, 80) : name,
    candidates: [...own.filter(({ path }) => !added.has(path)), ...originals],
  };
}
