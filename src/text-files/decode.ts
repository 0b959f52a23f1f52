// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they tell text from binary data
export interface Decoded {
  text: string;
  /** The bytes were not Unicode and carried no mark, so Windows-1252 is a guess. */
  guessed: boolean;
}

/** Control characters that text does not hold. Tabs, line ends, form feeds, bells and escapes are fine. */
const CONTROLS = /[^\P{Cc}\t-\r\x07\x08\x1b\x7f-\x9f]/gu;
const LENIENT_UTF8 = new TextDecoder();

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function fromUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(index * 4, littleEndian));
  return points.every((point) => point <= 0x10ffff)
    ? points.map((point) => String.fromCodePoint(point)).join("")
    : undefined;
}

/** Without a mark, the zero bytes of ASCII characters (spaces and line ends at least) give the byte order away. */
function fromUnmarkedUtf16(bytes: Uint8Array): string | undefined {
  const isAscii = (byte = 0): boolean => byte >= 9 && byte < 127;
  let little = 0;
  let big = 0;
  for (let at = 0; at < bytes.length; at += 2) {
    if (bytes[at + 1] === 0 && isAscii(bytes[at])) little++;
    if (bytes[at] === 0 && isAscii(bytes[at + 1])) big++;
  }
  if (Math.max(little, big) < bytes.length / 50) return undefined;
  return strictly(little >= big ? "utf-16le" : "utf-16be", bytes);
}

/** Windows-1252, unless it is mostly UTF-8 to which an old editor has added a few bytes. */
function fromLegacy(bytes: Uint8Array): string {
  // Streaming avoids a shortcut in Node 20 that decodes as Latin-1.
  const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  let mixed = "";
  let balance = 0;
  let copied = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = bytes[at] >= 0xf0 ? 4 : bytes[at] >= 0xe0 ? 3 : 2;
    const char = LENIENT_UTF8.decode(bytes.subarray(at, at + length));
    const isValid = !char.includes("\ufffd");
    balance += isValid ? length : -1;
    if (!isValid) continue;
    // Windows-1252 has one character a byte, so positions agree.
    mixed += text.slice(copied, at) + char;
    copied = at + length;
    at = copied - 1;
  }
  return balance > 0 ? mixed + text.slice(copied) : text;
}

function fromUnicode(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return fromUtf32(bytes, true);
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return fromUtf32(bytes, false);
  if (startsWith(bytes, 0xff, 0xfe)) return strictly("utf-16le", bytes);
  if (startsWith(bytes, 0xfe, 0xff)) return strictly("utf-16be", bytes);
  return bytes.includes(0) ? fromUnmarkedUtf16(bytes) : strictly("utf-8", bytes);
}

/** UTF-8 with its mark and line ends as they are, for files that Cellwork wrote itself. */
export function exactText(bytes: Uint8Array): Decoded | undefined {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return bytes.includes(0) || text.includes("\ufffd") ? undefined : { text, guessed: false };
}

/** The one place where imported bytes become text, with `\n` line ends and no mark. Undefined for a binary file. */
export function decodeText(bytes: Uint8Array): Decoded | undefined {
  const unicode = fromUnicode(bytes);
  const body = startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
  const text = (unicode ?? fromLegacy(body))
    .replace(/^\ufeff+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n")
    // DOS tools end a file with Ctrl+Z.
    .replace(/\x1a$/, "");
  if (text.includes("\0") || (text.match(CONTROLS)?.length ?? 0) > Math.max(2, text.length / 50)) return undefined;
  return { text, guessed: unicode === undefined };
}
