import { relative, resolve } from "node:path";
import { cellLength } from "../framework/text/cells.ts";
import { formatError, type LocatedError, type Place } from "../live/index.ts";
import { DiskFiles } from "./disk-files.ts";

/** A mistake in how the command was called. Its message is all that is shown. */
export class UsageError extends Error {}

/** Keeps text from the user's files and errors from acting on the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");

function excerpt({ file, line, column = 1 }: LocatedError, folder: string): string {
  const files = new DiskFiles(folder);
  const text = file && line && files.stat(file)?.isDirectory === false && files.readText(file).split("\n")[line - 1];
  if (!text || text.length > 400) return "";
  const before = text.slice(0, column - 1).replaceAll("\t", "  ");
  return `\n\n  ${line} | ${text.replaceAll("\t", "  ")}\n  ${" ".repeat(`${line}`.length)} | ${" ".repeat(cellLength(before))}^`;
}

/** An error of the project in `folder`, with paths from the working folder and the line at fault. */
export function describeError(error: LocatedError, folder: string): string {
  const rebased = <T extends Partial<Place>>(place: T): T =>
    place.file ? { ...place, file: relative(".", resolve(folder, place.file)) } : place;
  const frames = error.frames.length > 1 ? error.frames.map(rebased) : [];
  return printable(formatError({ ...rebased(error), frames }) + excerpt(error, folder));
}
