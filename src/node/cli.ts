#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type ParseArgsConfig, parseArgs } from "node:util";
import { isMainThread } from "node:worker_threads";
import { didYouMean } from "../framework/text/suggest.ts";
import { playgroundCommand } from "./commands/playground.ts";
import { runCommand } from "./commands/run.ts";
import { testCommand, testThread } from "./commands/test.ts";
import { UsageError } from "./report.ts";
import { NoTerminalError } from "./terminal.ts";

const HELP = `Usage: cellwork <command>

  run [FILE]          Run the app that FILE exports (default: app.ts)
    --dev             Reload when a file is saved, and keep the app's state
  test [PATH…]        Run the *.test.ts files (default: all under this folder)
  playground          Serve the playground
    --port NUMBER     Default: 4173, or the next free one
    --host [ADDRESS]  Default: this computer only. Alone: every network
    --workshop DIR    Also serve a folder of lessons

  --help, --version`;

// Built, this file is lib/cli.js. The URL is kept in a variable so that the bundler leaves the paths alone.
const SCRIPT = new URL(import.meta.url);
const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, SCRIPT));

function parse<Options extends ParseArgsConfig["options"]>(args: string[], options: Options, mostFiles: number) {
  const known = Object.keys(options ?? {}).map((name) => `--${name}`);
  const unknown = args.find((arg) => arg.startsWith("-") && !known.includes(arg.split("=")[0]));
  if (unknown) throw new UsageError(`There is no option ${unknown}.${didYouMean(unknown, known) || " See --help."}`);
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    if (parsed.positionals.length <= mostFiles) return parsed;
    throw new Error(`"${parsed.positionals[mostFiles]}" was not expected. See --help.`);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

async function main(all: string[]): Promise<number> {
  // What follows `--` is for the app, which finds it in process.argv.
  const [command = "--help", ...args] = all.includes("--") ? all.slice(0, all.indexOf("--")) : all;
  if (command === "help" || [command, ...args].some((arg) => arg === "--help" || arg === "-h")) console.log(HELP);
  else if (command === "--version" || command === "-v")
    console.log(JSON.parse(readFileSync(inPackage("package.json"), "utf8")).version);
  else if (command === "run") {
    const { values, positionals } = parse(args, { dev: { type: "boolean" } }, 1);
    return runCommand(positionals[0] ?? "app.ts", values.dev ?? false);
  } else if (command === "test") {
    const { positionals } = parse(args, {}, Infinity);
    return testCommand(positionals.length > 0 ? positionals : ["."], SCRIPT);
  } else if (command === "playground") {
    const filled = args.map((arg, at) =>
      arg === "--host" && /^(?:-|$)/.test(args[at + 1] ?? "") ? "--host=0.0.0.0" : arg,
    );
    const text = { type: "string" } as const;
    return playgroundCommand(inPackage("dist"), parse(filled, { port: text, host: text, workshop: text }, 0).values);
  } else {
    const advice = /\.\w+$/.test(command)
      ? ` To run it: cellwork run ${command}`
      : didYouMean(command, ["run", "test", "playground"]) || " See cellwork --help.";
    throw new UsageError(`There is no command "${command}".${advice}`);
  }
  return 0;
}

function fail(error: unknown): number {
  console.error(error instanceof UsageError || error instanceof NoTerminalError ? error.message : error);
  return 1;
}

function exit(code: number): void {
  // A socket or a timer of some package must not keep a finished command alive.
  process.stderr.write("", () => process.stdout.write("", () => process.exit(code)));
}

// No top-level await: a chunk that is loaded later may import this one, and would wait for it for ever.
if (isMainThread) void main(process.argv.slice(2)).catch(fail).then(exit);
else void testThread();
