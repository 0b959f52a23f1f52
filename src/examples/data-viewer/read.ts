import { readCsv, type Sheet } from "./csv.ts";
import { type Item, readJson } from "./json.ts";
import { decode } from "./text.ts";

export const DATA_FILE = /\.(csv|tsv|tab|txt|json|jsonc|jsonl|ndjson)$/i;

export type Data = { warning?: string } & (
  | { sheet: Sheet }
  | { items: Item[] }
);

/** Throws an error that says what is wrong with the file, and where. */
export function readData(path: string, bytes: Uint8Array): Data {
  const { text, warning } = decode(bytes);
  try {
    return /json.?$/i.test(path)
      ? { items: readJson(text), warning }
      : { sheet: readCsv(text), warning };
  } catch (error) {
    // A wrong guess at the encoding may be the real cause.
    throw warning
      ? new Error(`${(error as Error).message}\n\n${warning}`)
      : error;
  }
}
