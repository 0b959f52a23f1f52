import { BaseApp } from "../app/base-app.ts";

/**
 * A terminal app. Subclass it, give its widgets in `compose`, and make it the entry file's default export.
 * `Result` is what `exit` hands back.
 */
export class App<Result = unknown> extends BaseApp<Result> {}
