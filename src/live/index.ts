export { formatError, type LocatedError, type Place, type StackFrame } from "./errors/located-error.ts";
export type { PackageOptions } from "./loader/packages.ts";
export { LiveSession, type LiveSessionOptions, type ProjectFiles, type UpdateResult } from "./session.ts";
