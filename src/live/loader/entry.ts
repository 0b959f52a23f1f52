import { BaseApp } from "../../framework/app/base-app.ts";
import { Widget } from "../../framework/app/widget.ts";
import { placeOf, SourceError } from "../errors/located-error.ts";
import type { Program } from "./program.ts";

/** Runs the entry file, and returns what makes the app that it exports. */
export function runEntry(program: Program, entry: string): () => BaseApp {
  const exported = program.run(entry).default;
  if (exported instanceof BaseApp) return () => exported;
  if (typeof exported === "function" && exported.prototype instanceof BaseApp)
    return () => new (exported as new () => BaseApp)();

  const text = program.sources.get(entry) ?? "";
  const name = /\bclass\s+([\w$]+)\s+extends\s+App\b/.exec(text)?.[1];
  const remedy = `Write "export default class ${name ?? "MyApp"} extends App".`;
  const isWidget = typeof exported === "function" && exported.prototype instanceof Widget;
  const message =
    exported === undefined
      ? `${entry} has no default export. ${remedy}`
      : `The default export of ${entry} is ${isWidget ? "a widget, " : ""}not an app. ${remedy}`;
  const place =
    placeOf(entry, text, /\bexport\s+default\b/) ?? placeOf(entry, text, /\bclass\s+[\w$]+(?=\s+extends\s+App\b)/);
  throw new SourceError("import", message, place ?? { file: entry, line: 1, column: 1 });
}
