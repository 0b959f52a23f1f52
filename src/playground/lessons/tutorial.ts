import { toFiles } from "../project/files.ts";
import { type Folder, toFolder } from "./storage/shelf.ts";

const sources = import.meta.glob<string>(["../../lessons/workshop.md", "../../lessons/[0-9]*/**/*"], {
  eager: true,
  query: "?raw",
  import: "default",
});

/** The built-in workshop. */
export const tutorial: Folder = toFolder(
  toFiles(Object.entries(sources).map(([path, text]) => [path.replace("../../lessons/", ""), text])),
);
