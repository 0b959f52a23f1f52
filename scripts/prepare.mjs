// npm's `prepare` hook. It builds what the package ships when that is being packed, or installed from git into
// another project. Installing this checkout's own dependencies needs no build.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { ROOT } from "./setup.mjs";

const { npm_command: command, npm_config_local_prefix: project, npm_config_global: isGlobal } = process.env;
const isOwnInstall =
  !["pack", "publish", "link"].includes(command) &&
  !isGlobal &&
  project &&
  realpathSync(project) === realpathSync(ROOT);

for (const script of isOwnInstall ? [] : ["scripts/build.mjs", "scripts/build-lib.mjs"]) {
  // Standard output belongs to npm: `npm pack` prints the file's name there.
  const { status } = spawnSync(process.execPath, [script], { cwd: ROOT, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
