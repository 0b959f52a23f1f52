// Whole workshops in this browser: those that were opened, by their id, and those being written, by a key of their own.
import * as v from "valibot";
import { type Files, toFiles } from "../../project/files.ts";
import { type FormatProblem, parseWorkshop, type Workshop } from "../format/workshop.ts";
import { offerRecord, readRecord, recordNames, removeRecord, writeRecord } from "./records.ts";

export interface Folder {
  readonly files: Files;
  readonly workshop: Workshop;
  readonly problems: readonly FormatProblem[];
}

export type Shelf = "opened" | "written";

/** A larger workshop would crowd out the drafts, which cannot be had again. */
const LARGEST_STORED_COPY = 1_000_000;

export const toFolder = (files: Files): Folder => ({ files, ...parseWorkshop(files) });

const folderSchema = v.pipe(
  v.object({ files: v.array(v.tuple([v.string(), v.string()])) }),
  v.transform(({ files }) => toFolder(toFiles(files))),
);
const unstoredCopies = new Map<string, Folder>();

export const readFolder = (shelf: Shelf, name: string): Folder | undefined =>
  readRecord(`${shelf}/${name}`, folderSchema) ?? (shelf === "opened" ? unstoredCopies.get(name) : undefined);

export function listFolders(shelf: Shelf): (Folder & { readonly name: string })[] {
  const names = new Set([...recordNames(`${shelf}/`), ...(shelf === "opened" ? unstoredCopies.keys() : [])]);
  return [...names].flatMap((name) => {
    const folder = readFolder(shelf, name);
    return folder ? { ...folder, name } : [];
  });
}

export function removeFolder(shelf: Shelf, name: string): void {
  if (shelf === "opened") unstoredCopies.delete(name);
  removeRecord(`${shelf}/${name}`);
}

/** Keeps a workshop in place of any earlier issue of it. Says whether it will still be there after a reload. */
export function keepOpened(folder: Folder): boolean {
  const { id } = folder.workshop;
  const files = Object.entries(folder.files);
  removeFolder("opened", id);
  const isStored = JSON.stringify(files).length <= LARGEST_STORED_COPY && offerRecord(`opened/${id}`, { files });
  if (!isStored) unstoredCopies.set(id, folder);
  return isStored;
}

export function keepWritten(key: string, files: Files): void {
  writeRecord(`written/${key}`, { files: Object.entries(files) });
}
