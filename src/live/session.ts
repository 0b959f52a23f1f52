import type { BaseApp } from "../framework/app/base-app.ts";
import { type FileSystem, MemoryFileSystem } from "../framework/host/file-system.ts";
import type { Host } from "../framework/host/host.ts";
import { findClass, framesOf, locate, type Sources } from "./errors/locate.ts";
import type { LocatedError, Place, StackFrame } from "./errors/located-error.ts";
import { CompileCache } from "./loader/compile.ts";
import type { PackageOptions } from "./loader/packages.ts";
import { Program } from "./loader/program.ts";
import type { Handover } from "./reload/handover.ts";
import { isStylesheet, Run, type RunOptions } from "./run.ts";

/** A project: texts by path, or a file system. */
export type ProjectFiles = Readonly<Record<string, string>> | FileSystem;

export interface LiveSessionOptions extends PackageOptions {
  readonly host: Omit<Host, "files" | "onError">;
  /** Default `app.ts`. */
  readonly entry?: string;
  /** Gets the errors of the running app, which goes on. Those that keep an app from starting are in `UpdateResult`. */
  readonly onError: (error: LocatedError) => void;
  /** Gets each new app just before it starts. It may still fail to: `session.app` is the one that runs. */
  readonly onApp?: (app: BaseApp) => void;
  /** Called when the app ends by itself. */
  readonly onExit?: (result: unknown) => void;
}

/** After `failed`, the last good app runs on. `superseded` means that a later call took this one's place. */
export type UpdateResult =
  | { readonly kind: "started" | "reloaded" | "restyled" | "unchanged" | "superseded" }
  | { readonly kind: "failed"; readonly errors: readonly LocatedError[] };

/** For tools that follow state from run to run. */
export interface RunObserver {
  /** Its app is about to start, and may still fail to. */
  starting(run: Run): void;
  /** It has taken the terminal. `handover` is there after a reload; keeping it would keep the old app alive. */
  shown(run: Run, handover: Handover | undefined): void;
}

const NO_SOURCES: Sources = { sources: new Map(), placeOf: () => undefined };

export const toFileSystem = (files: ProjectFiles): FileSystem =>
  typeof files.readText === "function"
    ? (files as FileSystem)
    : new MemoryFileSystem({ ...files } as Record<string, string>);

/** Runs a project on one terminal, and keeps it up to date with its files. */
export class LiveSession {
  readonly runObservers = new Set<RunObserver>();
  readonly #options: LiveSessionOptions;
  readonly #cache = new CompileCache();
  #files: FileSystem = new MemoryFileSystem();
  #run: Run | undefined;
  /** The latest run, which may be starting or have failed. */
  #attempt: Run | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #ticket: number = 0;
  #dropsState: boolean = false;
  #hasFaultyStyles: boolean = false;
  #stopListening: (() => void) | undefined;

  constructor(options: LiveSessionOptions) {
    this.#options = options;
  }

  /** The last app that started. */
  get app(): BaseApp | undefined {
    return this.#run?.app;
  }

  /** The paths whose change could alter what `update` does. */
  get watchedPaths(): string[] {
    const runs = [this.#run, this.#attempt].filter((run) => run !== undefined);
    return [...new Set(runs.flatMap(({ code, data }) => [...code.paths, ...data.paths]))];
  }

  /** Runs these files: restyles for an edit of TCSS, and for any other reloads and keeps the state. Never rejects. */
  update(files: ProjectFiles): Promise<UpdateResult> {
    const [ticket, fileSystem] = [++this.#ticket, toFileSystem(files)];
    this.#files = fileSystem;
    const result = this.#queue.then(() => this.#apply(fileSystem, () => ticket === this.#ticket));
    this.#queue = result;
    return result;
  }

  /** Compiles these files and fetches their packages, so that an `update` finds that done. It runs none of them. */
  async prepare(files: ProjectFiles): Promise<void> {
    const program = new Program(toFileSystem(files), { ...this.#options, cache: this.#cache, onError: () => {} });
    // The update reports what is wrong.
    await program.load(this.#options.entry ?? "app.ts").catch(() => {});
    program.close();
  }

  /** Starts afresh, by default from the latest files. */
  restart(files: ProjectFiles = this.#files): Promise<UpdateResult> {
    this.#dropsState = true;
    return this.update(files);
  }

  /** Ends the app. A later `update` starts it afresh. */
  stop(): void {
    this.#ticket++;
    this.#stopListening?.();
    const run = this.#run;
    this.#run = this.#attempt = this.#stopListening = undefined;
    run?.end();
  }

  /** Finds the place of something that was thrown past the app, such as an unhandled rejection. */
  locate(thrown: unknown): LocatedError[] {
    return locate(thrown, this.#sources);
  }

  /** The innermost call of the user's in the stack of `error`. */
  callSite(error: Error): StackFrame | undefined {
    return framesOf(error.stack, this.#sources)[0];
  }

  /** Where the running code declares a class. */
  findClass(name: string): Place | undefined {
    return findClass(this.#sources, name);
  }

  get #sources(): Sources {
    const [running, latest] = [this.#run?.program, this.#attempt?.program];
    return {
      sources: (running ?? latest ?? NO_SOURCES).sources,
      placeOf: (...position) => running?.placeOf(...position) ?? latest?.placeOf(...position),
    };
  }

  async #apply(files: FileSystem, isLatest: () => boolean): Promise<UpdateResult> {
    if (!isLatest()) return { kind: "superseded" };
    const previous = this.#dropsState || !this.app?.isRunning ? undefined : this.#run;
    if (previous && previous.code.changedIn(files).length === 0) {
      const changed = previous.data.changedIn(files);
      if (changed.every(isStylesheet)) return this.#restyle(previous, files, changed.length > 0);
    }
    const run = new Run(files, this.#runOptions(files));
    this.#attempt = run;
    let handover: Handover | undefined;
    try {
      await run.program.load(this.#options.entry ?? "app.ts");
      if (isLatest()) handover = await run.start(previous);
    } catch (error) {
      run.end();
      if (!isLatest()) return { kind: "superseded" };
      // A failed restart leaves the old app with its state, so the next edit is a reload again.
      this.#dropsState = false;
      return { kind: "failed", errors: locate(error, run.program) };
    }
    if (!isLatest()) {
      run.end();
      return { kind: "superseded" };
    }
    this.#show(run);
    for (const observer of this.runObservers) observer.shown(run, handover);
    return { kind: previous ? "reloaded" : "started" };
  }

  #restyle(run: Run, files: FileSystem, hasChanged: boolean): UpdateResult {
    run.data.source = run.code.source = files;
    if (!hasChanged && !this.#hasFaultyStyles) return { kind: "unchanged" };
    try {
      this.#hasFaultyStyles = false;
      run.app?.reloadCss();
      return { kind: "restyled" };
    } catch (error) {
      this.#hasFaultyStyles = true;
      return { kind: "failed", errors: locate(error, run.program) };
    } finally {
      run.app?.flushFrame();
    }
  }

  #show(run: Run): void {
    const old = this.#run;
    this.#run = run;
    this.#dropsState = this.#hasFaultyStyles = false;
    old?.end();
    this.#listen();
    run.show();
    const onEnd = (result: unknown): void => {
      if (this.#run !== run) return;
      run.end();
      this.#options.onExit?.(result);
    };
    run.app?.exited.then(onEnd, () => onEnd(undefined));
  }

  #listen(): void {
    this.#stopListening ??= this.#options.host.driver.listen({
      input: (data) => void (this.#run?.isPaused || this.#run?.listener?.input(data)),
      resize: (width, height) => this.#run?.listener?.resize(width, height),
    });
  }

  #runOptions(files: FileSystem): RunOptions {
    const { entry = "app.ts", onApp, onError } = this.#options;
    return {
      ...this.#options,
      entry,
      onApp: (app) => {
        onApp?.(app);
        for (const observer of this.runObservers) if (this.#attempt) observer.starting(this.#attempt);
      },
      cache: this.#cache,
      // On a disk, data such as a log changes without anyone editing it.
      followsData: files instanceof MemoryFileSystem,
      onError: (error, run) => {
        for (const located of locate(error, run.program)) onError(located);
      },
    };
  }
}
