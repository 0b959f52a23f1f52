import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { parse, resolve } from "node:path";
import { format } from "node:util";
import type { Host } from "../framework/host/host.ts";
import { spawnThread } from "./threads.ts";

/** Writes a file into the working folder, under another name if that one is taken. */
export function saveFile(fileName: string, text: string): string {
  const { name, ext } = parse(fileName);
  for (let copy = 1; ; copy++) {
    const path = resolve(copy === 1 ? name + ext : `${name} (${copy})${ext}`);
    try {
      writeFileSync(path, text, { flag: "wx" });
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}

function openUrl(url: string): void {
  // The system's opener would also start programs and open local files.
  if (!/^(?:https?:\/\/|mailto:)/i.test(url)) return;
  const openers: Partial<Record<string, string[]>> = {
    darwin: ["open"],
    win32: ["rundll32", "url.dll,FileProtocolHandler"],
  };
  const [command, ...flags] = openers[process.platform] ?? ["xdg-open"];
  spawn(command, [...flags, url], { stdio: "ignore", detached: true })
    .on("error", () => process.stderr.write(`No browser could be started for ${url}\n`))
    .unref();
}

/** What Node offers an app besides the terminal and its files. */
export const NODE_SERVICES: Pick<Host, "spawnThread" | "saveFile" | "openUrl" | "onLog"> = {
  spawnThread,
  saveFile,
  openUrl,
  onLog(level, values): void {
    if (!process.stderr.isTTY) process.stderr.write(`${level}: ${format(...values)}\n`);
  },
};
