export { ENTRY_FILE, type Files, newPathProblem, pathProblem } from "./files.ts";
export { openAsNewProject, openExample } from "./open.ts";
export { addRoute, navigate, type Route, setAddress } from "./router.ts";
export { openWorkspace, type ProjectState, type Source, useProject, type Workspace } from "./workspace.ts";
