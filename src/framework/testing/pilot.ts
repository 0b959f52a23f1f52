import type { BaseApp } from "../app/base-app.ts";
import type { QuerySelector } from "../app/query.ts";
import type { Widget } from "../app/widget.ts";
import { Color } from "../color/color.ts";
import { type Clock, ManualClock, systemClock } from "../host/clock.ts";
import { type FileSystem, MemoryFileSystem } from "../host/file-system.ts";
import type { Host } from "../host/host.ts";
import { encodeKey, encodeMouse, encodePaste, type MouseModifiers } from "../input/encode.ts";
import { cellLength } from "../text/cells.ts";
import { Attribute, type AttributeName } from "../text/style.ts";
import { HeadlessDriver } from "./headless-driver.ts";

export interface RunTestOptions extends Pick<Host, "spawnThread" | "onLog" | "openUrl" | "saveFile"> {
  /** Columns and rows. Default 80 by 24. */
  readonly size?: readonly [width: number, height: number];
  /** What `cssPath` and the app's `files` read: a file system, or texts by path. */
  readonly files?: FileSystem | Readonly<Record<string, string>>;
  /** With a `ManualClock`, `pause` moves time on without waiting. Default: real time. */
  readonly clock?: Clock;
  /** Default false: animations jump to their end, and cursors do not blink. */
  readonly animations?: boolean;
  /** Gets the app's terminal output. */
  readonly onOutput?: (data: string) => void;
}

/** A selector, a widget class, a widget, or a cell of the screen as `[x, y]`. */
export type PilotTarget = QuerySelector | Widget | readonly [x: number, y: number];

export interface PointerOptions extends MouseModifiers {
  /** From the widget's top left corner. By default, the middle of what shows of it. */
  readonly offset?: readonly [x: number, y: number];
}

/** One cell as the terminal shows it. Colours are `#rrggbb`; a blank cell's text colour has no meaning. */
export interface ScreenCell extends Record<AttributeName, boolean> {
  readonly text: string;
  readonly color: string;
  readonly background: string;
}

const MOST_SETTLING_ROUNDS = 100;
const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 0));
const isCell = (target: PilotTarget): target is readonly [number, number] => Array.isArray(target);
const isFileSystem = (files: RunTestOptions["files"]): files is FileSystem => typeof files?.readText === "function";

/** Drives an app as a user would, through terminal bytes. Every action waits for the app to settle, and rethrows its errors. */
export class Pilot<A extends BaseApp = BaseApp> {
  readonly #driver: HeadlessDriver;
  readonly #clock: Clock;
  readonly #errors: unknown[] = [];

  /** Use `runTest` instead. */
  constructor(
    readonly app: A,
    {
      size: [width, height] = [80, 24],
      files,
      clock = systemClock,
      animations = false,
      onOutput,
      ...rest
    }: RunTestOptions,
  ) {
    this.#driver = new HeadlessDriver({ width, height }, onOutput);
    this.#clock = clock;
    app.startOn({
      ...rest,
      driver: this.#driver,
      files: !files || isFileSystem(files) ? files : new MemoryFileSystem(files),
      clock,
      animations,
      maxFps: Number.POSITIVE_INFINITY,
      onError: (error) => this.#errors.push(error),
    });
  }

  /** Presses keys, such as `"a"`, `"enter"` or `"ctrl+s"`, one after another. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.send(encodeKey(key));
  }

  /** Types text, a key for each character. */
  type(text: string): Promise<void> {
    return this.send(text.replaceAll("\n", "\r"));
  }

  paste(text: string): Promise<void> {
    return this.send(encodePaste(text));
  }

  /** Sends raw terminal input. */
  send(data: string): Promise<void> {
    this.#driver.send(data);
    return this.pause();
  }

  /** Moves the pointer there and clicks. Says whether the click landed on the target rather than on something over it. */
  async click(target: PilotTarget, options: PointerOptions & { readonly times?: number } = {}): Promise<boolean> {
    const [x, y, isHit] = this.#locate(target, options);
    await this.send(encodeMouse("move", x, y));
    for (let count = 0; count < (options.times ?? 1); count++) {
      await this.send(encodeMouse("down", x, y, options) + encodeMouse("up", x, y, options));
    }
    return isHit;
  }

  /** Clicks the first place where the screen shows a text, as in `clickText("Save")`. */
  async clickText(text: string | RegExp, options: MouseModifiers & { readonly times?: number } = {}): Promise<void> {
    const place = this.find(text);
    if (!place) throw new Error(`There is no ${typeof text === "string" ? `"${text}"` : text} on the screen to click.`);
    await this.click(place, options);
  }

  doubleClick(target: PilotTarget, options: PointerOptions = {}): Promise<boolean> {
    return this.click(target, { ...options, times: 2 });
  }

  /** Moves the pointer there, and says whether it is over the target. */
  async hover(target: PilotTarget, options: PointerOptions = {}): Promise<boolean> {
    const [x, y, isHit] = this.#locate(target, options);
    await this.send(encodeMouse("move", x, y));
    return isHit;
  }

  /** Presses the button at one place and releases it at another. */
  async drag(from: PilotTarget, to: PilotTarget): Promise<void> {
    const [[startX, startY], [x, y]] = [this.#locate(from, {}), this.#locate(to, {})];
    await this.send(encodeMouse("move", startX, startY) + encodeMouse("down", startX, startY));
    await this.send(encodeMouse("move", x, y, { button: 1 }) + encodeMouse("up", x, y));
  }

  /** Turns the wheel one notch. */
  wheel(target: PilotTarget, direction: "up" | "down" | "left" | "right", options: PointerOptions = {}): Promise<void> {
    const [x, y] = this.#locate(target, options);
    const action = ({ up: "scrollUp", down: "scrollDown", left: "scrollLeft", right: "scrollRight" } as const)[
      direction
    ];
    return this.send(encodeMouse(action, x, y, options));
  }

  resize(width: number, height: number): Promise<void> {
    this.#driver.resize(width, height);
    return this.pause();
  }

  /** Lets `seconds` pass, and waits until the app has handled everything and painted. */
  async pause(seconds: number = 0): Promise<void> {
    const clock = this.#clock;
    if (seconds > 0 && clock instanceof ManualClock) {
      const limit = clock.now() + seconds * 1000;
      await this.#settle();
      while (clock.step(limit)) await this.#letPromisesRun();
    } else if (seconds > 0) await new Promise<void>((resolve) => clock.schedule(seconds * 1000, resolve));
    await this.#settle();
    if (this.#errors.length > 0) throw this.#errors.splice(0)[0];
  }

  /** Waits until `condition` holds, and fails with the screen if it does not within `seconds`. */
  async waitFor(condition: () => unknown, seconds: number = 5): Promise<void> {
    const deadline = this.#clock.now() + seconds * 1000;
    for (await this.pause(); !condition(); await this.pause(0.01)) {
      if (this.#clock.now() > deadline)
        throw new Error(
          `Waited ${seconds} s in vain for ${String(condition)}. The screen shows:\n${this.screenText()}`,
        );
    }
  }

  /** The screen's rows, without the spaces at their ends. */
  rows(): string[] {
    return this.app.screenBuffer.rows().map((row) => row.replace(/ +$/, ""));
  }

  /** The rows joined by line breaks. */
  screenText(): string {
    return this.rows().join("\n");
  }

  /** The cell at which a text first shows within one row, or undefined. */
  find(text: string | RegExp): [x: number, y: number] | undefined {
    for (const [y, row] of this.rows().entries()) {
      const index = typeof text === "string" ? row.indexOf(text) : row.search(text);
      if (index >= 0) return [cellLength(row.slice(0, index)), y];
    }
    return undefined;
  }

  cell(x: number, y: number): ScreenCell {
    const { text, color, background, attributes } = this.app.screenBuffer.cellAt(x, y);
    const flags = Object.fromEntries(Object.entries(Attribute).map(([name, bit]) => [name, (attributes & bit) !== 0]));
    const hex = (rgb: number): string => Color.fromRgb(rgb).hex.toLowerCase();
    return { ...(flags as Record<AttributeName, boolean>), text, color: hex(color), background: hex(background) };
  }

  /** Ends the app, and with it its timers and workers. */
  async exit(): Promise<void> {
    this.app.shutDown();
    await this.pause();
  }

  async #letPromisesRun(): Promise<void> {
    for (let hop = 0; hop < 20; hop++) await Promise.resolve();
    this.app.flushFrame();
  }

  async #settle(): Promise<void> {
    const runtime = this.app._runtime;
    for (let round = 0; runtime && round < MOST_SETTLING_ROUNDS; round++) {
      this.app.flushFrame();
      await Promise.all([...runtime.pending, nextTask()]);
      if (runtime.isIdle && runtime.pending.size === 0) return;
    }
  }

  #locate(target: PilotTarget, { offset }: PointerOptions): [x: number, y: number, isHit: boolean] {
    if (isCell(target)) return [target[0], target[1], true];
    const widget = typeof target === "object" ? target : this.app.queryOne(target);
    this.app.flushFrame();
    const shown = widget._entry?.visible;
    if (!shown)
      throw new Error(`${widget} is not in view, so the pointer cannot reach it. Show it or scroll to it first.`);
    const { region } = widget;
    const [x, y] = offset
      ? [region.x + offset[0], region.y + offset[1]]
      : [shown.x + (shown.width >> 1), shown.y + (shown.height >> 1)];
    return [x, y, this.app.getWidgetAt(x, y)?.ancestorsWithSelf.includes(widget) ?? false];
  }
}
