// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they tell text from binary data
export interface Decoded {
  text: string;
  /** The bytes were not Unicode and carried no mark, so Windows-1252 is a guess. */
  guessed: boolean;
}

/** Control characters that text does not hold. Tabs, line ends, form feeds, bells and escapes are fine. */
const CONTROLS = /[^\P{Cc}\t-\r\x07\x08\x1b\x7f-\x9f]/gu;
const LINE_FEED = 10;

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

/** Line by line, because an old editor may have added to a UTF-8 file. */
function fromLegacy(bytes: Uint8Array): string {
  // Streaming avoids a shortcut in Node 20 that decodes as Latin-1.
  const legacy = new TextDecoder("windows-1252");
  const utf8 = new TextDecoder();
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const line = bytes.subarray(at, bytes.indexOf(LINE_FEED, at) + 1 || bytes.length);
    const unicode = utf8.decode(line);
    text += unicode.includes("\ufffd") ? legacy.decode(line, { stream: true }) : unicode;
    at += line.length;
  }
  return text;
}

function fromUnicode(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return fromUtf32(bytes, true);
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return fromUtf32(bytes, false);
  if (startsWith(bytes, 0xff, 0xfe)) return strictly("utf-16le", bytes);
  if (startsWith(bytes, 0xfe, 0xff)) return strictly("utf-16be", bytes);
  return bytes.includes(0) ? fromUnmarkedUtf16(bytes) : strictly("utf-8", bytes);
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
