import { deflateSync, Inflate } from "fflate";
import {
  ENTRY_FILE,
  type Files,
  LIMITS_TEXT,
  limitProblem,
  MAX_BYTES,
  pathProblem,
  toFiles,
} from "../project/files.ts";

/** What a link carries. Only `files` is required. */
export interface SharedProject {
  files: Files;
  name?: string;
  /** The file to show first. */
  active?: string;
}

export type LinkFault = "cut-off" | "damaged" | "newer" | "too-large";

const MESSAGES: Record<LinkFault, string> = {
  "cut-off": "This link is cut off: its end is missing. Copy all of it, or ask for the project as a zip file.",
  damaged: "This link is damaged: it does not hold a readable project. Ask for it to be sent again.",
  newer: "This link comes from a newer version of Cellwork. Reload or update the playground, then open it again.",
  "too-large": `This link holds a project that is too large. ${LIMITS_TEXT}`,
};

export class LinkError extends Error {
  readonly fault: LinkFault;
  constructor(fault: LinkFault) {
    super(MESSAGES[fault]);
    this.fault = fault;
  }
}

/** JSON escapes double quotes, backslashes and line ends, and other tools may escape all non-ASCII text. */
const MAX_JSON_BYTES = 3 * MAX_BYTES + 100_000;
/** DEFLATE expands at most about 1,000 times, so a chunk overshoots the limit by 4 MB at most. */
const CHUNK = 4096;
const UNEXPECTED_END = 0;

/** DEFLATE has no checksum, so without this a changed character could go unnoticed. 32-bit FNV-1a. */
function checksum(files: object): string {
  const bytes = new TextEncoder().encode(JSON.stringify(files));
  return `fnv:${(bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(16)}`;
}

/** The hash of a link to `project`, without its `#`. */
export function encodeLink(project: SharedProject): string {
  const bytes = deflateSync(new TextEncoder().encode(JSON.stringify({ ...project, check: checksum(project.files) })), {
    level: 9,
  });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `v1.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function toBytes(base64url: string): Uint8Array {
  const whole = base64url.length % 4 === 1 ? base64url.slice(0, -1) : base64url;
  return Uint8Array.from(atob(whole.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
}

/** Inflates as far as the data allows. `fault` says why it stopped early. */
function inflate(bytes: Uint8Array): { text: string; fault?: "cut-off" | "damaged" } {
  // fflate does not check that an uncompressed block's length is followed by its complement.
  if (bytes.length > 4 && (bytes[0] & 6) === 0 && ((bytes[1] ^ bytes[3]) & (bytes[2] ^ bytes[4])) !== 255)
    return { text: "", fault: "damaged" };
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflater = new Inflate((chunk) => {
    size += chunk.length;
    if (size > MAX_JSON_BYTES) throw new LinkError("too-large");
    text += decoder.decode(chunk, { stream: true });
  });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK) inflater.push(bytes.subarray(at, at + CHUNK));
    inflater.push(new Uint8Array(), true);
    return { text };
  } catch (error) {
    if (error instanceof LinkError) throw error;
    return { text, fault: (error as { code?: unknown }).code === UNEXPECTED_END ? "cut-off" : "damaged" };
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether `text` could be the beginning of the JSON of a project, and is not all of it. */
function isJsonStart(text: string): boolean {
  const bare = text.replace(/\\(["\\/bfnrtu]|$)/g, "").replace(/"[^"\\\n\t]*("|$)/g, '"');
  return /^\s*(\{[\s\d{}[\]",:.+\-a-zE]*)?$/.test(bare) && !/""|"[a-z\d]|[a-z\d]"/.test(bare) && !parseJson(text);
}

function readPayload(payload: string): unknown {
  const { text, fault } = inflate(toBytes(payload));
  // A link that lost only its end-of-stream marker still holds all of the JSON.
  const json = parseJson(text);
  if (json !== undefined) return json;
  // fflate overlooks some missing ends, but only an unfinished stream reacts to more data.
  const longer = fault ? undefined : inflate(toBytes(`${payload}AAAA`));
  const isUnfinished = longer ? longer.fault !== undefined || longer.text !== text : fault === "cut-off";
  // Chat apps take a final - or _ for punctuation and leave it out.
  for (const ending of isUnfinished ? ["-", "_"] : []) {
    const mended = inflate(toBytes(payload + ending));
    if (!mended.fault && parseJson(mended.text) !== undefined) return parseJson(mended.text);
  }
  throw new LinkError(payload.length < 8 || (isUnfinished && isJsonStart(text)) ? "cut-off" : "damaged");
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads a hash such as `v1.…`. `refused` lists files left out for their paths. Throws only `LinkError`. */
export function decodeLink(hash: string): SharedProject & { refused: string[] } {
  const [, version, rest = ""] = /^v(\d*)\.?(.*)$/is.exec(hash) ?? [];
  if (Number(version) > 1) throw new LinkError("newer");
  if (version !== "1") throw new LinkError(version === "" && !/\w/.test(rest) ? "cut-off" : "damaged");
  // Mail wraps long lines, Markdown escapes underscores, and some tools write plain base64.
  const joined = rest
    .replace(/[\s\\\u00ad\u200b-\u200d]/g, "")
    .replaceAll("+", "-")
    .replaceAll("/", "_");
  const payload = /^[\w-]*/.exec(joined)?.[0] ?? "";
  if (payload.length > MAX_BYTES * 2) throw new LinkError("too-large");
  let json: unknown;
  try {
    json = readPayload(payload);
  } catch (error) {
    const goesOn = /[\w-]/.test(joined.slice(payload.length).replace(/[?&].*/, ""));
    throw error instanceof LinkError && error.fault === "cut-off" && goesOn ? new LinkError("damaged") : error;
  }
  if (!isObject(json) || !isObject(json.files)) throw new LinkError("damaged");
  if (typeof json.check === "string" && json.check.startsWith("fnv:") && json.check !== checksum(json.files))
    throw new LinkError("damaged");
  const entries: [string, string][] = [];
  const refused: string[] = [];
  for (const [written, text] of Object.entries(json.files)) {
    if (typeof text !== "string") throw new LinkError("damaged");
    const path = written.replace(/^\.\//, "");
    if (pathProblem(path)) refused.push(written);
    else entries.push([path, text]);
  }
  const files = toFiles(entries);
  if (limitProblem(files)) throw new LinkError("too-large");
  if (entries.length === 0) throw new LinkError("damaged");
  const name = typeof json.name === "string" ? json.name.slice(0, 80) : undefined;
  return { files, refused, name, active: typeof json.active === "string" ? json.active : ENTRY_FILE };
}
