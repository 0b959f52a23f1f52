import type { BaseApp } from "../../framework/app/base-app.ts";
import { App } from "../../framework/shell/app.ts";
import { BUILTIN_THEMES } from "../../framework/theme/builtin-themes.ts";
import type { Theme } from "../../framework/theme/theme.ts";
import { type Agent, throttled } from "../worker/agent.ts";
import type { TerminalBarCommand, ThemeChoice, terminalBarChannel } from "./terminal-bar.ts";

function toChoice(theme: Theme): ThemeChoice {
  const colors = ["background", "primary", "accent"].map((name) => theme.variables.get(name) ?? "");
  return { name: theme.name, isOwn: !BUILTIN_THEMES.includes(theme), colors };
}

const agent: Agent<typeof terminalBarChannel> = ({ session, report, observe }) => {
  // A theme's colours take work, so they wait until the list is asked for.
  const tell = (app: BaseApp | undefined, withList: boolean): void => {
    const themes = app && withList ? [...app.availableThemes.values()].map(toChoice) : [];
    if (app) report({ type: "themes", current: app.theme, themes });
  };
  const update = throttled(100, () => tell(session.app, false));
  observe((app) => {
    update.request();
    return { stateChanged: (owner, { cell }) => owner === app && cell.name === "theme" && update.request() };
  });

  const run = (command: TerminalBarCommand): void => {
    const { app } = session;
    if (command.type === "list-themes") tell(app, true);
    else if (!(app instanceof App && app.isRunning)) throw new Error("The app is not running. Restart it first.");
    else if (command.type === "set-theme") app.theme = command.name;
    else report({ type: "screenshot", title: String(app.title), svg: String(app.exportScreenshot()) });
  };
  return {
    command(command): void {
      try {
        run(command);
      } catch (error) {
        report({ type: "failed", message: session.locate(error)[0].message });
      }
    },
    stop: update.cancel,
  };
};
export default agent;
