import { errorAt } from "./text.ts";

/** Every cell stays text, so 007, 1,50 and 01/02/24 show as they were saved. */
export interface Sheet {
  /** The lines above the header. */
  title: string[];
  header: string[];
  rows: string[][];
}

/** In a tie the first wins. */
const DELIMITERS = ["\t", ";", ",", "|"];
const NUMBER = /^[-+]?\d[\d.,]*$/;

/** The rows from `start` on. */
function split(text: string, delimiter: string, start: number) {
  const end = `\\u{${delimiter.charCodeAt(0).toString(16)}}\\n`;
  const cell = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|([^${end}]*))([${end}]|$)`,
    "uy",
  );
  const rows: string[][] = [[]];
  for (cell.lastIndex = start; cell.lastIndex < text.length; ) {
    const at = cell.lastIndex;
    const [, quoted, bare = "", after] = cell.exec(text) ?? [];
    if (/^ *"/.test(bare) && bare.split('"').length % 2 === 0)
      throw errorAt(
        text,
        at,
        'A cell opens a quote (") and does not close it. Add the closing one, and write a quote inside a cell twice ("").',
      );
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? bare).trim());
    if (after === "\n") rows.push([]);
  }
  return rows;
}

/** The most common length of the rows with several cells, and how many have it. */
function usualWidth(rows: string[][]) {
  const counts = new Map<number, number>();
  for (const { length } of rows)
    if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [[width, count] = [1, 0]] = [...counts].sort((a, b) => b[1] - a[1]);
  return { width, count };
}

/** The delimiter that splits the most rows most evenly. A single column gets "\n". */
function guessDelimiter(text: string) {
  // What is inside quotes says nothing about it.
  const sample = text
    .slice(0, 50_000)
    .trim()
    .replace(/(?<=^|[\t;,| ])"[^"]*(?:""[^"]*)*"/gm, "x");
  if (/^[^,\n]+(\n+[-+]?[\d.]+(,\d+)?)+$/.test(sample)) return "\n";
  let best = { delimiter: "\n", score: 0 };
  for (const delimiter of DELIMITERS) {
    const rows = sample.split("\n").map((line) => line.split(delimiter));
    const parted = rows.filter((row) => row.length > 1);
    if (parted.length < 2 && rows[0].length < 2) continue;
    // A comma between digits may be a decimal comma, so it counts for less.
    const isSure = (row: string[]) =>
      delimiter !== "," || /\D,|,\D/.test(row.join(","));
    const score =
      parted.length + parted.filter(isSure).length + usualWidth(rows).count;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

/** The first row as wide as the table. What stands above it is a title. */
function findHeader(rows: string[][]) {
  const { width } = usualWidth(rows);
  let at = rows.findIndex(
    (row) =>
      row.length >= width && (width <= 2 || row.filter(Boolean).length > 1),
  );
  if (at < 0) return rows.findIndex((row) => row.length > 0);
  // A row with numbers is data if a header that is only too short stands right above it.
  const isHeaderLike = (row: string[] = []) =>
    row.filter(Boolean).length > Math.max(1, width / 2) &&
    !row[0].endsWith(":");
  while (
    rows[at].some((cell) => NUMBER.test(cell)) &&
    isHeaderLike(rows[at - 1])
  )
    at--;
  return at;
}

export function readCsv(text: string): Sheet {
  // Excel reads a first line such as sep=; as the delimiter.
  const [hint = "", named] =
    /^\s*"?sep=(.)"?[,;\t ]*(?:\n|$)/i.exec(text) ?? [];
  const delimiter = named ?? guessDelimiter(text);
  const lines = split(text, delimiter, hint.length).map((row) =>
    row.slice(0, row.findLastIndex(Boolean) + 1),
  );
  const at = findHeader(lines);
  if (at < 0) throw new Error("The file is empty.");

  const [header, ...rows] = lines.slice(at).filter((row) => row.length > 0);
  const used = new Set<number>();
  for (const row of [header, ...rows])
    for (const [column, cell] of row.entries()) if (cell) used.add(column);
  const columns = [...used].sort((a, b) => a - b);
  return {
    title: lines
      .slice(0, at)
      .map((row) => row.filter(Boolean).join(" · "))
      .filter(Boolean),
    header: columns.map((column) => header[column] || `Column ${column + 1}`),
    rows: rows.map((row) => columns.map((column) => row[column] ?? "")),
  };
}
