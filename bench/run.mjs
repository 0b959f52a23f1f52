// `npm run bench`: installs the peers, builds Cellwork, and measures. Arguments go to main.ts.
import { join } from "node:path";
import { attempt, install, installBrowser, ROOT, run } from "../scripts/setup.mjs";

const folder = join(ROOT, "bench");
install();
// Bun's install script puts its binary in place.
install(folder, []);
await installBrowser();
run(process.execPath, ["scripts/build.mjs"]);
run(process.execPath, ["scripts/build-lib.mjs"]);
process.exit(attempt(process.execPath, ["--import", "tsx", "main.ts", ...process.argv.slice(2)], folder) ? 0 : 1);
