export { DiskFiles } from "./disk-files.ts";
export { type RunOptions, run } from "./run.ts";
