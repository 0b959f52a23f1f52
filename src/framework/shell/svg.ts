import { type Cell, type CellBuffer, mix } from "../paint/cell-buffer.ts";
import { Attribute } from "../text/style.ts";

const CELL_WIDTH = 12;
const CELL_HEIGHT = 24;
const BASELINE = 18;
const MARGIN = 12;
const TITLE_HEIGHT = 40;
const FONTS = "'JetBrains Mono','Fira Code','DejaVu Sans Mono',Menlo,Consolas,monospace";

/** Block characters as left, top, width and height in eighths of a cell. Fonts would leave seams between them. */
const BLOCKS: ReadonlyMap<string, readonly number[]> = new Map([
  ...[..."▁▂▃▄▅▆▇█"].map((glyph, at) => [glyph, [0, 7 - at, 8, at + 1]] as const),
  ...[..."▏▎▍▌▋▊▉"].map((glyph, at) => [glyph, [0, 0, at + 1, 8]] as const),
  ["▀", [0, 0, 8, 4]],
  ["▔", [0, 0, 8, 1]],
  ["▐", [4, 0, 4, 8]],
  ["▕", [7, 0, 1, 8]],
] as (readonly [string, readonly number[]])[]);

const DECORATIONS = [
  [Attribute.underline, "underline"],
  [Attribute.strike, "line-through"],
  [Attribute.overline, "overline"],
] as const;

interface Run<Key> {
  readonly x: number;
  readonly key: Key;
  readonly cells: Cell[];
}

const isDecorated = ({ attributes }: Cell): boolean => DECORATIONS.some(([bit]) => attributes & bit);

const hex = (rgb: number): string => `#${rgb.toString(16).padStart(6, "0")}`;

/** Escapes text, and replaces the characters that XML cannot hold at all. */
const escapeXml = (text: string): string =>
  text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");

/** A cell with reverse video and dimming worked into its colours. */
function asSeen({ text, color, background, attributes }: Cell): Cell {
  const [ink, ground] = attributes & Attribute.reverse ? [background, color] : [color, background];
  return { text, color: attributes & Attribute.dim ? mix(ground, ink, 0.66) : ink, background: ground, attributes };
}

/** Neighbouring cells with the same key. */
function runsOf<Key>(row: readonly Cell[], keyOf: (cell: Cell, x: number) => Key): Run<Key>[] {
  const runs: Run<Key>[] = [];
  row.forEach((cell, x) => {
    const [key, last] = [keyOf(cell, x), runs.at(-1)];
    if (last && last.key === key) last.cells.push(cell);
    else runs.push({ x, key, cells: [cell] });
  });
  return runs;
}

function rectangle(x: number, y: number, width: number, height: number, color: number): string {
  return `<rect x="${x * CELL_WIDTH}" y="${y * CELL_HEIGHT}" width="${width * CELL_WIDTH}" height="${height * CELL_HEIGHT}" fill="${hex(color)}"/>`;
}

function drawGlyphs({ x, cells }: Run<unknown>, y: number): string {
  const [{ text: first, color, attributes }] = cells;
  const [left, top, width, height] = BLOCKS.get(first)?.map((eighths) => eighths / 8) ?? [];
  if (width === 1) return rectangle(x, y + top, cells.length, height, color);
  if (width) return cells.map((_cell, at) => rectangle(x + at + left, y + top, width, height, color)).join("");
  const text = cells.map((cell) => cell.text).join("");
  const decorations = DECORATIONS.flatMap(([bit, name]) => (attributes & bit ? [name] : [])).join(" ");
  if (!decorations && !text.trim()) return "";
  const look =
    (attributes & Attribute.bold ? ' font-weight="bold"' : "") +
    (attributes & Attribute.italic ? ' font-style="italic"' : "") +
    (decorations && ` text-decoration="${decorations}"`);
  return `<text x="${x * CELL_WIDTH}" y="${y * CELL_HEIGHT + BASELINE}" textLength="${cells.length * CELL_WIDTH}" fill="${hex(color)}"${look} xml:space="preserve">${escapeXml(text)}</text>`;
}

function drawRow(row: readonly Cell[], y: number): string {
  // Whatever may come from a fallback font of another width stands alone, so that it cannot shift what follows.
  const kindOf = ({ text }: Cell, x: number): string | number => {
    if (/^[ -~]$/.test(text)) return "ascii";
    return /^[\u2500-\u259f]$/.test(text) ? text : text ? x : x - 1;
  };
  let last = "";
  const runs = runsOf(row, (cell, x) => {
    // A plain space looks the same in any colour, so it joins the words around it: they can be searched for as one text.
    if (cell.text === " " && !isDecorated(cell) && last.startsWith("plain ascii")) return last;
    last = `${isDecorated(cell) ? "lined" : cell.text === " " ? "blank" : "plain"} ${kindOf(cell, x)} ${cell.color} ${cell.attributes}`;
    return last;
  });
  for (const { cells } of runs)
    while (cells.length > 1 && cells.at(-1)?.text === " " && !isDecorated(cells[0])) cells.pop();
  return runs.map((run) => drawGlyphs(run, y)).join("");
}

/** A picture of the cells, in a window with a title. It refers to nothing outside itself. */
export function bufferToSvg(buffer: CellBuffer, title: string): string {
  const rows = Array.from({ length: buffer.height }, (_row, y) =>
    Array.from({ length: buffer.width }, (_cell, x) => asSeen(buffer.cellAt(x, y))),
  );
  const grounds = rows.map((row, y) =>
    runsOf(row, (cell) => cell.background)
      .map(({ x, key, cells }) => rectangle(x, y, cells.length, 1, key))
      .join(""),
  );
  const [width, height] = [buffer.width * CELL_WIDTH + 2 * MARGIN, buffer.height * CELL_HEIGHT + TITLE_HEIGHT + MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="${FONTS}" font-size="20">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#292929"/>`,
    `<text x="${width / 2}" y="26" text-anchor="middle" font-size="16" fill="#c5c8c6">${escapeXml(title)}</text>`,
    `<g transform="translate(${MARGIN} ${TITLE_HEIGHT})" shape-rendering="crispEdges">`,
    ...grounds,
    ...rows.map(drawRow),
    "</g>",
    "</svg>\n",
  ].join("\n");
}
