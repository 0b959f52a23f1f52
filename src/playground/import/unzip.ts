// fflate's own zip readers load the whole archive and trust the sizes it declares. This one reads only the index and
// the entries asked for, and stops inflating at the declared size.
import { Inflate } from "fflate";
import type { Candidate } from "./candidate.ts";

const END_OF_INDEX = 0x06054b50;
const END_OF_INDEX_64 = 0x06064b50;
const INDEX_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const CHUNK = 4096;
/** The upper half of code page 437, in which Windows writes the names of entries. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

function crc32(bytes: Uint8Array): number {
  return ~bytes.reduce((crc, byte) => (CRC_TABLE[(crc ^ byte) & 255] as number) ^ (crc >>> 8), -1) >>> 0;
}

function damaged(zip: File): Error {
  return new Error(`${zip.name} is damaged or incomplete. Download or zip it again.`);
}

async function viewOf(zip: File, start: number, end: number): Promise<DataView> {
  return new DataView(await zip.slice(start, end).arrayBuffer());
}

function decodeName(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes);
  if (!name.includes("\ufffd")) return name;
  return Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join("");
}

async function readIndex(zip: File): Promise<DataView> {
  const tail = await viewOf(zip, Math.max(0, zip.size - 66_000), zip.size);
  for (let at = tail.byteLength - 22; at >= 0; at--) {
    if (tail.getUint32(at, true) !== END_OF_INDEX) continue;
    const wide = at >= 76 && tail.getUint32(at - 76, true) === END_OF_INDEX_64;
    const size = wide ? tail.getUint32(at - 36, true) : tail.getUint32(at + 12, true);
    const start = wide ? tail.getUint32(at - 28, true) : tail.getUint32(at + 16, true);
    if (start + size <= zip.size) return viewOf(zip, start, start + size);
  }
  throw damaged(zip);
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((chunk) => {
    // Throws as soon as the entry outgrows its declared size.
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length && filled < size; at += CHUNK) inflater.push(packed.subarray(at, at + CHUNK));
  return bytes;
}

function readEntry(zip: File, index: DataView, at: number): Candidate {
  const nameLength = index.getUint16(at + 28, true);
  const path = decodeName(new Uint8Array(index.buffer, at + 46, nameLength));
  let extra = at + 46 + nameLength;
  const extraEnd = extra + index.getUint16(at + 30, true);
  while (extra + 4 <= extraEnd && index.getUint16(extra, true) !== 1) extra += 4 + index.getUint16(extra + 2, true);
  const [size, packedSize, offset] = [24, 20, 42].map((field) => {
    const value = index.getUint32(at + field, true);
    if (value !== IN_ZIP64_FIELD) return value;
    extra += 8;
    return Number(index.getBigUint64(extra - 4, true));
  }) as [number, number, number];

  async function read(): Promise<Uint8Array> {
    const method = index.getUint16(at + 10, true);
    if (index.getUint16(at + 8, true) & 1)
      throw new Error(`${zip.name} has a password. Unzip it and import the folder.`);
    if (method !== STORED && method !== DEFLATED)
      throw new Error(`${zip.name} uses an unusual compression method. Unzip it and import the folder.`);
    try {
      const header = await viewOf(zip, offset, offset + 30);
      const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
      const packed = new Uint8Array(
        (await viewOf(zip, start, start + Math.min(packedSize, size * 1.2 + CHUNK))).buffer,
      );
      const bytes = method === STORED || size === 0 ? packed.subarray(0, size) : inflate(packed, size);
      if (crc32(bytes) === index.getUint32(at + 16, true)) return bytes;
    } catch {
      // Reported below, like a wrong checksum.
    }
    throw damaged(zip);
  }
  return { path, size, read };
}

/** Lists the files in a zip without inflating any. */
export async function listZip(zip: File): Promise<Candidate[]> {
  const index = await readIndex(zip);
  const entries: Candidate[] = [];
  try {
    for (let at = 0; at < index.byteLength; ) {
      if (index.getUint32(at, true) !== INDEX_ENTRY) throw damaged(zip);
      entries.push(readEntry(zip, index, at));
      at += 46 + index.getUint16(at + 28, true) + index.getUint16(at + 30, true) + index.getUint16(at + 32, true);
    }
  } catch {
    throw damaged(zip);
  }
  return entries.filter(({ path }) => !/[\\/]$/.test(path));
}
