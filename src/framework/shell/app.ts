import { BaseApp } from "../app/base-app.ts";
import { showToasts } from "./toasts.ts";

/**
 * A terminal app. Subclass it, give its widgets in `compose`, and make it the entry file's default export.
 * `Result` is what `exit` hands back.
 */
export class App<Result = unknown> extends BaseApp<Result> {
  constructor() {
    super();
    const type = this.constructor as typeof App;
    if (type.enableCommandPalette)
      this.bind(type.commandPaletteBinding, "command_palette", { description: "palette", show: false, priority: true });
    showToasts(this);
  }
}
