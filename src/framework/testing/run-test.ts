import type { BaseApp } from "../app/base-app.ts";
import type { Widget } from "../app/widget.ts";
import { App } from "../shell/app.ts";
import { Pilot, type RunTestOptions } from "./pilot.ts";

let defaults: RunTestOptions = {};
let latest: BaseApp | undefined;
const running = new Set<BaseApp>();

/** Sets options for every later `runTest`. Test runners use it to supply the project's files and threads. */
export function setTestDefaults(options: RunTestOptions): void {
  defaults = options;
}

/** Ends every app that `runTest` started. Test runners call it after each test. */
export function stopTestApps(): void {
  for (const app of running) app.shutDown();
  latest = undefined;
}

/** The app that `runTest` started last in this test, also if it has ended. */
export const latestTestApp = (): BaseApp | undefined => latest;

/**
 * Starts an app without a terminal, and returns a `Pilot` to drive it.
 *
 * @example
 * const pilot = await runTest(CounterApp);
 * await pilot.click("#add");
 * expect(pilot.screenText()).toContain("Count: 1");
 */
export async function runTest<A extends BaseApp>(
  app: A | (new () => A),
  options: RunTestOptions = {},
): Promise<Pilot<A>> {
  const instance = typeof app === "function" ? new app() : app;
  const forget = (): boolean => running.delete(instance);
  running.add(instance);
  latest = instance;
  instance.exited.then(forget, forget);
  const pilot = new Pilot(instance, { ...defaults, ...options });
  await pilot.pause();
  return pilot;
}

/** Like `runTest`, for widgets alone: it puts them in an otherwise empty app with the stylesheet `css`. */
export function runWidgets(
  widgets: Widget | readonly Widget[],
  options: RunTestOptions & { readonly css?: string } = {},
): Promise<Pilot<App>> {
  const { css = "", ...rest } = options;
  class TestApp extends App {
    static override css: string = css;
    override compose(): Widget[] {
      return [widgets].flat();
    }
  }
  return runTest<App>(TestApp, rest);
}
