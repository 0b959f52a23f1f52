// Whole workshops in this browser: those that were opened, by their id, and those being written, by a key of their own.
import * as v from "valibot";
import { copyFiles, type Files, sameFiles, toFiles } from "../../project/files.ts";
import { type FormatProblem, parseWorkshop, type Workshop } from "../format/workshop.ts";
import { addIssue, type Issue, idsWithIssues, issuesOf, removeIssues } from "./issues.ts";
import { offerRecord, readRecord, recordNames, removeRecord, writeRecord } from "./records.ts";

export interface Folder {
  readonly files: Files;
  readonly workshop: Workshop;
  readonly problems: readonly FormatProblem[];
}

export type Shelf = "opened" | "written";

/** A larger workshop would crowd the drafts out of the records, so it is kept only among the issues. */
const LARGEST_STORED_COPY = 1_000_000;

export const toFolder = (files: Files): Folder => ({ files, ...parseWorkshop(files) });

const folderSchema = v.pipe(
  v.object({ files: v.array(v.tuple([v.string(), v.string()])) }),
  v.transform(({ files }) => toFolder(toFiles(files))),
);
const parsedIssues = new WeakMap<Files, Folder>();

function folderOf({ files }: Issue): Folder {
  const folder = parsedIssues.get(files) ?? toFolder(copyFiles(files));
  parsedIssues.set(files, folder);
  return folder;
}

/** A large workshop that an earlier visit opened is found only after `loadIssues`. */
export function readFolder(shelf: Shelf, name: string): Folder | undefined {
  const latest = shelf === "opened" ? issuesOf(name).at(0) : undefined;
  return readRecord(`${shelf}/${name}`, folderSchema) ?? (latest && folderOf(latest));
}

/** The issues of an opened workshop that the one in use has replaced, the latest first. */
export function replacedIssues(id: string): (Folder & Issue)[] {
  const current = readFolder("opened", id)?.files ?? {};
  return issuesOf(id).flatMap((issue) => (sameFiles(issue.files, current) ? [] : { ...issue, ...folderOf(issue) }));
}

export function listFolders(shelf: Shelf): (Folder & { readonly name: string })[] {
  const names = new Set([...recordNames(`${shelf}/`), ...(shelf === "opened" ? idsWithIssues() : [])]);
  return [...names].flatMap((name) => {
    const folder = readFolder(shelf, name);
    return folder ? { ...folder, name } : [];
  });
}

export function removeFolder(shelf: Shelf, name: string): void {
  if (shelf === "opened") void removeIssues(name);
  removeRecord(`${shelf}/${name}`);
}

/**
 * Makes `folder` the issue in use at once, and keeps the one that it replaces. Then it says whether the workshop will
 * still be there after a reload.
 */
export async function keepOpened(folder: Folder): Promise<boolean> {
  const { id } = folder.workshop;
  const earlier = readFolder("opened", id)?.files;
  if (earlier && !issuesOf(id).some(({ files }) => sameFiles(files, earlier))) void addIssue(id, earlier);
  const isIssueStored = addIssue(id, folder.files);
  const files = Object.entries(folder.files);
  removeRecord(`opened/${id}`);
  return (
    (JSON.stringify(files).length <= LARGEST_STORED_COPY && offerRecord(`opened/${id}`, { files })) || isIssueStored
  );
}

export function keepWritten(key: string, files: Files): void {
  writeRecord(`written/${key}`, { files: Object.entries(files) });
}
