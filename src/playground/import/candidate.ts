/** A file on offer. Its size is known before it is read, so limits can be checked first. */
export interface Candidate {
  path: string;
  size: number;
  read(): Promise<Uint8Array>;
}

const CLUTTER =
  /(^|\/)(__MACOSX|node_modules|__pycache__|\.git|\.hg|\.svn|\.?venv|\.idea|\.vscode|\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini)(\/|$)/i;

/** What tools and operating systems leave in a folder, and nobody means to import. */
export function isClutter(path: string): boolean {
  return CLUTTER.test(path);
}

export function fromFile(file: File, path: string = file.webkitRelativePath || file.name): Candidate {
  return { path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}
