import type { LocatedError } from "../../live/index.ts";
import type { Problem } from "../problem.ts";

export function toProblem({
  kind,
  name,
  message,
  file,
  line,
  column,
  endLine,
  endColumn,
  frames,
}: LocatedError): Problem {
  return {
    kind,
    message: kind === "runtime" && name && name !== "Error" ? `${name}: ${message}` : message,
    location: file === undefined ? undefined : { file, line: line ?? 1, column: column ?? 1, endLine, endColumn },
    stack: frames,
  };
}
