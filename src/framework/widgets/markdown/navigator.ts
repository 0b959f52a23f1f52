import { joinPath } from "../../host/file-system.ts";
import { splitLocation } from "./markdown.ts";

/** Locations such as `guide.md#usage`, and the current one. An empty path is the text that the viewer was given. */
export interface NavigatorState {
  readonly stack: readonly string[];
  readonly index: number;
}

/** The history of a `MarkdownViewer`. */
export class Navigator {
  /** @internal */
  _state: NavigatorState = { stack: [""], index: 0 };

  /** The path of the current file, with any `#anchor`. Empty before a file is opened. */
  get location(): string {
    return this._state.stack[this._state.index];
  }

  /** Whether there is nothing to go back to. */
  get start(): boolean {
    return this._state.index === 0;
  }

  /** Whether there is nothing to go forward to. */
  get end(): boolean {
    return this._state.index === this._state.stack.length - 1;
  }

  /** @internal Where a link in the current file leads. A leading `/` stands for the app's folder. */
  _resolve(link: string): string {
    const [[path, anchor], [current]] = [splitLocation(link), splitLocation(this.location)];
    const folder = path.startsWith("/") ? "" : current.replace(/[^/]*$/, "");
    return (path === "" ? current : joinPath(".", folder, path)) + (anchor && `#${anchor}`);
  }

  /** @internal The state after following a link. With `replace`, the current place is forgotten. */
  _after(link: string, replace: boolean): NavigatorState {
    const location = this._resolve(link);
    const { stack, index } = this._state;
    if (location === this.location) return { stack, index };
    const before = stack.slice(0, replace ? index : index + 1);
    return { stack: [...before, location], index: before.length };
  }

  /** @internal */
  _moved(steps: number): NavigatorState {
    return { ...this._state, index: this._state.index + steps };
  }
}
