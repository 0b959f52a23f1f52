import { Animator } from "../animation/animator.ts";
import { Size } from "../geometry/geometry.ts";
import { type Clock, systemClock } from "../host/clock.ts";
import type { Host } from "../host/host.ts";
import { Pause } from "../host/pause.ts";
import { InputParser, type TerminalInput } from "../input/input-parser.ts";
import type { BaseApp } from "./base-app.ts";
import { applyBreakpoints } from "./breakpoints.ts";
import { currentApp } from "./current-app.ts";
import type { DomNode } from "./dom-node.ts";
import { AppBlur, AppFocus, Resize } from "./events.ts";
import { Frames } from "./frames.ts";
import { Keyboard } from "./keyboard.ts";
import { MessageQueue } from "./message-queue.ts";
import type { AppObserver } from "./observer.ts";
import { Pointer } from "./pointer.ts";
import { findDescendants } from "./query.ts";
import { ScreenStack } from "./screen-stack.ts";
import { Styler } from "./styler.ts";

/** How long a lone ESC waits for the rest of a sequence. */
const ESCAPE_MS = 25;
// Handlers that keep posting messages must not starve input and timers, so the loop now and then yields to the host.
const TASKS_PER_TURN = 2000;
const TURNS_BEFORE_YIELD = 200;
/** How often `Resize` and `Show` handlers may change the layout before a frame is painted anyway. */
const LAYOUT_ROUNDS = 8;
/** Larger frames are marked as one update, so that the terminal never shows half of one. */
const SYNCHRONIZE_FROM = 1024;
const LARGEST_SIDE = 4096;

const toViewport = (width: number, height: number): Size =>
  new Size(
    ...([width, height].map((side) => Math.min(LARGEST_SIDE, Math.max(1, Math.floor(side) || 1))) as [number, number]),
  );

/** One run of an app: its collaborators, and the loop from input to messages to frames. */
export class Runtime {
  readonly clock: Clock;
  /** Holds back timers and `sleep`, which use `timerClock`. Frames and animations go on. */
  readonly pause: Pause = new Pause();
  readonly timerClock: Clock;
  readonly messages: MessageQueue;
  readonly animator: Animator;
  readonly frames: Frames = new Frames(this);
  readonly styler: Styler;
  readonly screens: ScreenStack = new ScreenStack(this);
  readonly keyboard: Keyboard;
  readonly pointer: Pointer = new Pointer(this);
  /** Work of the framework's own that a test should wait for, such as loading a grammar. */
  readonly pending = new Set<Promise<unknown>>();
  viewport: Size;
  /** While above zero, nothing is painted. */
  batches: number = 0;
  isStopped: boolean = false;
  readonly #parser = new InputParser();
  readonly #inputs: TerminalInput[] = [];
  #afterFrame: (() => void)[] = [];
  #stopListening: (() => void) | undefined;
  #cancelEscape: (() => void) | undefined;
  #cancelFrame: (() => void) | undefined;
  #lastFrame: number = Number.NEGATIVE_INFINITY;
  #turns: number = 0;
  #isAwake: boolean = false;
  #isBusy: boolean = false;

  constructor(
    readonly app: BaseApp,
    readonly host: Host,
    readonly observers: ReadonlySet<AppObserver>,
    /** Receives whatever users' code throws. */
    readonly report: (error: unknown) => void,
  ) {
    this.clock = host.clock ?? systemClock;
    this.timerClock = this.pause.applyTo(this.clock);
    this.viewport = toViewport(host.driver.size.width, host.driver.size.height);
    this.messages = new MessageQueue(() => this.wake(), observers);
    this.animator = new Animator(this.clock, host.animations ?? true, (run) => this.guard(run));
    this.styler = new Styler(app, app.currentTheme, host.files, this.animator, () => this.frames.request());
    this.keyboard = new Keyboard(app, this.messages);
    this.frames.compositor.reset(this.viewport, host.driver.colorDepth ?? "truecolor");
  }

  /** Whether no input, message or frame is waiting. */
  get isIdle(): boolean {
    return (
      this.isStopped ||
      (this.messages.isEmpty && this.#inputs.length === 0 && (!this.frames.isWanted || this.batches > 0))
    );
  }

  listen(): void {
    this.#stopListening = this.host.driver.listen({
      input: (data) => this.#feed(data),
      resize: (width, height) => this.input({ type: "resize", width, height }),
    });
  }

  stop(): void {
    this.isStopped = true;
    for (const cancel of [this.#stopListening, this.#cancelEscape, this.#cancelFrame]) cancel?.();
  }

  /** Queues input. It is handled once the messages that earlier input caused are. */
  input(input: TerminalInput): void {
    this.#inputs.push(input);
    this.wake();
  }

  /** Runs users' code, and reports what it throws or rejects with. */
  guard(run: () => unknown): void {
    const outer = currentApp.value;
    currentApp.value = this.app;
    try {
      const result = run();
      if (result instanceof Promise) result.catch(this.report);
    } catch (error) {
      this.report(error);
    } finally {
      currentApp.value = outer;
    }
  }

  /** Makes tests wait for `work`, and reports its failure. */
  track(work: Promise<unknown>): void {
    const tracked: Promise<unknown> = work.catch(this.report).finally(() => this.pending.delete(tracked));
    this.pending.add(tracked);
  }

  afterFrame(callback: () => void): void {
    this.#afterFrame.push(callback);
    this.frames.request();
  }

  /** Drops what the collaborators hold of a node that has left the tree. */
  forget(node: DomNode): void {
    this.animator.forget(node);
    for (const observer of this.observers) observer.detached?.(node);
  }

  /** Makes the next frame write every cell. */
  repaintAll(): void {
    this.frames.compositor.reset(this.viewport, this.host.driver.colorDepth ?? "truecolor");
    this.frames.sceneChanged();
  }

  wake(): void {
    if (this.#isAwake || this.#isBusy || this.isStopped) return;
    this.#isAwake = true;
    const turn = (): void => {
      this.#isAwake = false;
      this.turn(false);
    };
    if (++this.#turns % TURNS_BEFORE_YIELD === 0) setTimeout(turn, 0);
    else void Promise.resolve().then(turn);
  }

  /** Handles what is waiting, then paints if the frame rate allows it or `paintNow` is set. */
  turn(paintNow: boolean): void {
    if (this.#isBusy || this.isStopped) return;
    this.#isBusy = true;
    this.guard(() => this.#drain());
    if (this.frames.isWanted && this.batches === 0) {
      const wait =
        paintNow || this.host.maxFps === Infinity
          ? 0
          : this.#lastFrame + 1000 / (this.host.maxFps || 60) - this.clock.now();
      if (wait <= 0) this.guard(() => this.#frame());
      else {
        this.#cancelFrame ??= this.clock.schedule(wait, () => {
          this.#cancelFrame = undefined;
          this.turn(true);
        });
      }
    }
    this.#isBusy = false;
    if (this.#inputs.length > 0 || !this.messages.isEmpty || !(this.isIdle || this.#cancelFrame)) this.wake();
  }

  #drain(): void {
    for (let budget = TASKS_PER_TURN; !this.isStopped; budget--) {
      if (budget === 0) this.#turns = -1;
      if (budget === 0 || !(this.messages.runNext() || this.#inputs.length > 0)) return;
      if (this.messages.isEmpty && this.#inputs.length > 0) this.guard(() => this.#route());
    }
  }

  /** Lays out, and lets handlers react to it, until that changes nothing more. */
  #settleLayout(): void {
    for (let round = 0; round < LAYOUT_ROUNDS && !this.isStopped; round++) {
      this.frames.ensureLayout();
      this.screens.active?._checkFocus();
      this.pointer.checkHover();
      if (this.messages.isEmpty) return;
      for (let budget = TASKS_PER_TURN; budget > 0 && !this.isStopped && this.messages.runNext(); ) budget--;
    }
  }

  #frame(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
    this.#lastFrame = this.clock.now();
    let output = "";
    try {
      this.#settleLayout();
      if (!this.isStopped) output = this.frames.paint();
    } catch (error) {
      // Asking again at once would only fail again.
      this.frames.isWanted = false;
      throw error;
    }
    if (output) this.host.driver.write(output.length < SYNCHRONIZE_FROM ? output : `\x1b[?2026h${output}\x1b[?2026l`);
    for (const observer of this.observers) observer.frame?.(output);
    if (this.#afterFrame.length > 0) for (const callback of this.#afterFrame.splice(0)) this.messages.enqueue(callback);
  }

  #feed(data: string): void {
    this.#cancelEscape?.();
    for (const input of this.#parser.feed(data)) this.input(input);
    if (!this.#parser.isWaiting) return;
    this.#cancelEscape = this.clock.schedule(ESCAPE_MS, () => {
      for (const input of this.#parser.flush()) this.input(input);
    });
  }

  #route(): void {
    // What earlier input changed decides where this one goes.
    this.#settleLayout();
    const input = this.#inputs.shift();
    if (!input || this.isStopped) return;
    if (input.type === "key") this.keyboard.press(input.key, input.character);
    else if (input.type === "mouse") this.pointer.handle(input);
    else if (input.type === "paste") this.keyboard.paste(input.text);
    else if (input.type === "focus") this.app.postMessage(input.focused ? new AppFocus() : new AppBlur());
    else this.#resize(toViewport(input.width, input.height));
  }

  #resize(viewport: Size): void {
    const isSame = viewport.equals(this.viewport);
    this.viewport = viewport;
    this.repaintAll();
    if (isSame) return;
    for (const screen of this.app.children) applyBreakpoints(screen, viewport);
    // Any widget may be sized in `vw` or `vh`.
    for (const widget of findDescendants(this.app, () => true)) widget._relayout();
    if (this.styler.sheet.tests(/^:(width|height)-/)) this.styler.invalidate(this.app, true);
    this.app.postMessage(new Resize(viewport, viewport, viewport));
  }
}
