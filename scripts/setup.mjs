// What `npm start`, `npm test` and `npm run bench` share. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command with its output shown, and says whether it succeeded. */
export function attempt(command, args, cwd = ROOT) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  return spawnSync(command, args, { cwd, stdio: "inherit", shell }).status === 0;
}

/** Runs a command, and ends this process if it fails. */
export function run(command, args, cwd = ROOT) {
  if (attempt(command, args, cwd)) return;
  console.error(`Failed: ${[command, ...args].join(" ")}`);
  process.exit(1);
}

/** Installs a folder's dependencies, unless they are newer than its lock file. */
export function install(folder = ROOT, flags = ["--ignore-scripts"]) {
  const installed = join(folder, "node_modules", ".package-lock.json");
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(join(folder, "package-lock.json")).mtimeMs)
    return;
  run("npm", ["ci", "--include=dev", ...flags], folder);
}

function installDebianChromium() {
  const asRoot = (...args) =>
    process.getuid?.() === 0 ? attempt(args[0], args.slice(1)) : attempt("sudo", ["-n", ...args]);
  // Ubuntu's package of that name is only a pointer to a snap.
  const isDebian = existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release");
  return isDebian && asRoot("apt-get", "update") && asRoot("apt-get", "install", "-y", "chromium");
}

/** Makes sure that there is a Chrome or Chromium: the one in CHROME_PATH or on PATH, else Debian's or Playwright's. */
export async function installBrowser() {
  const { tsImport } = await import("tsx/esm/api");
  const { findBrowser } = await tsImport("../e2e/support/browser.ts", import.meta.url);
  if (findBrowser() || installDebianChromium() || attempt("npx", ["playwright", "install", "chromium"])) return;
  console.error("No Chrome or Chromium was found, and none could be installed. Put one on PATH, or set CHROME_PATH.");
  process.exit(1);
}
