export { formatError, type LocatedError, type Place, type StackFrame } from "./errors/located-error.ts";
export type { PackageOptions } from "./loader/packages.ts";
export { findTestFiles, runTestFiles, type TestResult, type TestRunOptions } from "./run-tests.ts";
export { LiveSession, type LiveSessionOptions, type ProjectFiles, type UpdateResult } from "./session.ts";
