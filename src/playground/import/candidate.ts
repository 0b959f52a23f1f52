import { pathProblem } from "../project/files.ts";

/** A file on offer. Its size is known before it is read, so limits can be checked first. */
export interface Candidate {
  path: string;
  size: number;
  read(): Promise<Uint8Array>;
  /** Set for what an export says was in its project, which is taken whatever its name suggests. */
  isOwn?: boolean;
}

const CLUTTER =
  /(^|\/)(__MACOSX|node_modules|__pycache__|\.git|\.hg|\.svn|\.?venv|\.idea|\.vscode|\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini)(\/|$)/i;

/** What tools and operating systems leave in a folder, and nobody means to import. */
export function isClutter(path: string): boolean {
  return CLUTTER.test(path);
}

const BINARY =
  /\.(png|jpe?g|gif|webp|ico|bmp|heic|pdf|zip|gz|tgz|tar|7z|rar|woff2?|ttf|otf|mp[34]|mov|wav|exe|dll|so|wasm|pyc|sqlite3?|docx?|xlsx?|pptx?)$/i;
const NOT_TEXT = "It is a binary file, and a project holds only text.";

/** Says why a file of this name is not imported, or returns undefined. */
export function reasonToLeaveOut(path: string): string | undefined {
  if (/\.xlsx?$/i.test(path)) return `${NOT_TEXT} Save it as CSV.`;
  if (BINARY.test(path)) return NOT_TEXT;
  if (/(^|\/)\.env(\.local)?$/.test(path)) return "It may hold secrets, which a shared link would give away.";
  return pathProblem(path);
}

export function fromFile(file: File, path: string = file.webkitRelativePath || file.name): Candidate {
  return { path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}
