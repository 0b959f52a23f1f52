// `npm start`: installs, builds and serves the playground. `--port` and `--host` go to `cellwork playground`.
import { install, run } from "./setup.mjs";

install();
run(process.execPath, ["scripts/build.mjs"]);
run(process.execPath, ["scripts/build-lib.mjs"]);
run(process.execPath, ["lib/cli.js", "playground", ...process.argv.slice(2)]);
