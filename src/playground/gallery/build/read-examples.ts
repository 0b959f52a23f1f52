import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { ExampleInfo } from "../../../examples/catalog.ts";
import { ROOT, readTree } from "../../editor/build/cache.ts";

export const EXAMPLES_FOLDER: string = join(ROOT, "src/examples");

export interface ExampleSource {
  readonly id: string;
  readonly info: ExampleInfo;
  readonly files: Record<string, string>;
}

/** The examples as they are on disk. */
export function readExamples(): ExampleSource[] {
  const folders = readdirSync(EXAMPLES_FOLDER, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map(({ name: id }) => {
    const { "example.json": info, ...files } = readTree(join(EXAMPLES_FOLDER, id), (path) => /\.\w+$/.test(path));
    if (!info) throw new Error(`src/examples/${id} needs an example.json with its title, description and category.`);
    return { id, info: JSON.parse(info), files };
  });
}
