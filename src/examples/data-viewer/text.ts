/** An error that names a line of the file, and quotes it. */
export function errorAt(text: string, at: number, problem: string) {
  const before = text.slice(0, at).split("\n");
  const start = before[before.length - 1].slice(-40);
  const rest = text.slice(at, at + 40).split("\n")[0];
  return new Error(`Line ${before.length}: ${problem}\n\n${start}${rest}`);
}

function guessEncoding(bytes: Uint8Array) {
  // In UTF-16, every other byte of a digit, comma or line break is zero.
  const zeros = (parity: number) =>
    bytes.slice(0, 4000).filter((byte, at) => byte === 0 && at % 2 === parity)
      .length;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (zeros(0) + zeros(1) < 2) return "utf-8";
  return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
}

/** For bytes that are not valid Unicode. */
function guessText(bytes: Uint8Array) {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) > count(/\ufffd/g))
    return { text, warning: "Some bytes are not UTF-8, and show as \ufffd." };
  return {
    // Without streaming, Node 20 reads € and curly quotes wrongly.
    text: new TextDecoder("windows-1252").decode(bytes, { stream: true }),
    warning:
      "Not UTF-8, so read as Windows-1252. If letters look wrong, save it as UTF-8.",
  };
}

/** A file's text with "\n" line ends, and a warning if its encoding is a guess. */
export function decode(bytes: Uint8Array): { text: string; warning?: string } {
  let text: string;
  let warning: string | undefined;
  try {
    text = new TextDecoder(guessEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    ({ text, warning } = guessText(bytes));
  }
  // Old DOS tools end a file with Ctrl+Z.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  text = text
    .replace(/^(\ufeff|ï»¿)+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n")
    // Data copied from a chat comes in a code fence.
    .replace(/^\s*```\w*(\n[\s\S]*\n)```\s*$/, "$1");
  if (text.includes("\0"))
    throw errorAt(
      text,
      text.indexOf("\0"),
      "It holds a zero byte, so it is not plain text. Save it again as CSV or JSON, in UTF-8.",
    );
  return { text, warning };
}
