import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import type { BaseApp } from "../framework/app/base-app.ts";
import { DiskFiles } from "./disk-files.ts";
import { NODE_SERVICES } from "./services.ts";
import { statOf } from "./stat.ts";
import { Terminal } from "./terminal.ts";

export interface RunOptions {
  /** Where `cssPath` and the app's `files` start. Default: the folder of the script that Node was started with. */
  readonly folder?: string;
}

function scriptFolder(): string {
  const script = process.argv[1];
  return script && statOf(script) ? dirname(realpathSync(script)) : process.cwd();
}

/**
 * Runs an app in this process's terminal. It resolves with what the app gives to `exit`, or rejects with the error
 * that ended it; either way the terminal is restored first.
 *
 * @example
 * const answer = await run(QuestionApp);
 */
export async function run<Result>(
  app: BaseApp<Result> | (new () => BaseApp<Result>),
  options: RunOptions = {},
): Promise<Result | undefined> {
  const instance = typeof app === "function" ? new app() : app;
  const driver = new Terminal(() => instance.shutDown());
  try {
    return await instance.run({ ...NODE_SERVICES, driver, files: new DiskFiles(options.folder ?? scriptFolder()) });
  } finally {
    driver.close();
    if (instance._exitMessage !== undefined) console.log(instance._exitMessage);
  }
}
