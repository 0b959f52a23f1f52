// The `renderables` namespace: everything under the name that it has in Rich.
export { Console } from "./console.ts";
export { Align, Group, Padding } from "./layout.ts";
export { Divider as Rule, Panel } from "./panel.ts";
export { PrettyValue as Pretty } from "./pretty.ts";
export { Progress } from "./progress.ts";
export {
  BarColumn,
  MofNCompleteColumn,
  SpinnerColumn,
  TaskProgressColumn,
  TextColumn,
  TimeElapsedColumn,
  TimeRemainingColumn,
} from "./progress-columns.ts";
export { Spinner } from "./spinner.ts";
export { Syntax } from "./syntax.ts";
export { Table } from "./table.ts";
export { Text } from "./text.ts";
export { RichTree as Tree } from "./tree.ts";
