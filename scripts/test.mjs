// `npm test`: installs, builds, and runs the unit tests and the browser journeys.
import { attempt, install, installBrowser, run } from "./setup.mjs";

install();
await installBrowser();
run(process.execPath, ["scripts/build.mjs"]);
run(process.execPath, ["scripts/build-lib.mjs"]);
const results = [attempt("npx", ["vitest", "run"]), attempt("npx", ["playwright", "test"])];
process.exit(results.every(Boolean) ? 0 : 1);
