import {
  type App,
  BUILTIN_THEMES,
  Message,
  ModalScreen,
  messageName,
  parseStylesheet,
  Screen,
  type Static,
  type Widget,
} from "cellwork";
import { ManualClock, type Pilot, runTest } from "cellwork/testing";
import { toContent } from "./adapters/display.ts";
import { CaseBuilder } from "./build-app.ts";
import { type Case, type Step, toCamelCase } from "./case.ts";
import { HeadlessTerminal } from "./terminal.ts";

class CaseModalScreen extends ModalScreen {}
class CaseScreen extends Screen {}

/** Textual would refuse an extension, so its hint counts as a fault here. */
function observeStylesheet(tcss: string): object {
  const { diagnostics } = parseStylesheet(tcss, BUILTIN_THEMES[0].variables);
  const first = diagnostics.find(({ severity }) => severity !== "warning");
  return first ? { valid: false, line: first.line } : { valid: true };
}

async function perform(
  step: Step,
  pilot: Pilot<App>,
  builder: CaseBuilder,
  terminal: HeadlessTerminal,
): Promise<unknown> {
  const { app } = pilot;
  const byId = <W extends Widget>(id: string): W => app.queryOne<W>(`#${id}`);
  switch (step.do) {
    case "press":
      return pilot.press(step.key);
    case "hover":
      return pilot.hover(step.at);
    case "click":
      return pilot.click(step.at);
    case "wheel":
      return pilot.wheel(step.at, step.direction);
    case "resize":
      await terminal.resize(...step.size);
      return pilot.resize(...step.size);
    case "toggle_class":
      return byId(step.id).toggleClass(step.name);
    case "set":
      return Reflect.set(byId(step.id), toCamelCase(step.name), step.value);
    case "update":
      return byId<Static>(step.id).update(toContent(step.content));
    case "mount":
      return (step.id ? byId(step.id) : app.screen).mountAll(builder.createAll(step.tree));
    case "remove":
      return byId(step.id).remove();
    case "theme":
      app.theme = step.name;
      return undefined;
    case "notify":
      return app.notify(step.message, { title: step.title, severity: step.severity });
    case "push_screen":
      return app.pushScreen(new (step.modal ? CaseModalScreen : CaseScreen)(...builder.createAll(step.tree)));
    case "pop_screen":
      return app.popScreen();
  }
}

function observeWidgets(app: App, { named, log }: CaseBuilder): object {
  const regions: Record<string, number[]> = {};
  const values: Record<string, unknown> = {};
  for (const [widget, adapter] of named) {
    if (!widget.isMounted || widget.screen !== app.screen) continue;
    const { x, y, width, height } = widget.region;
    const isDisplayed = widget.ancestorsWithSelf.every((node) => node.computedStyles.display !== "none");
    if (isDisplayed && widget.visible) regions[widget.id as string] = [x, y, width, height];
    if (adapter.value) values[widget.id as string] = adapter.value(widget) ?? null;
  }
  const focused = app.focused?.ancestorsWithSelf.find((node) => named.has(node as Widget))?.id ?? null;
  return {
    regions,
    values,
    focused,
    messages: log.filter((entry, at) => entry.startsWith("binding ") || entry !== log[at - 1]),
  };
}

async function observeApp(definition: Case): Promise<object> {
  const builder = new CaseBuilder(definition);
  const terminal = new HeadlessTerminal(...definition.size);
  const app = builder.createApp();
  try {
    const pilot = await runTest(app, {
      size: definition.size,
      clock: new ManualClock(),
      onOutput: (data) => terminal.write(data),
    });
    app.on(Message, (message) => {
      const name = messageName(message.constructor);
      if (name.includes(".") && builder.named.has(message.control as Widget))
        builder.log.push(`${name}#${message.control.id}`);
    });
    for (const step of definition.steps ?? []) {
      await perform(step, pilot, builder, terminal);
      await pilot.pause();
    }
    return { ...(await terminal.read()), ...observeWidgets(app, builder) };
  } finally {
    app.shutDown();
    terminal.dispose();
  }
}

/** Runs one case, and returns its line of output. */
export async function observeCase(definition: Case): Promise<object> {
  try {
    return {
      id: definition.id,
      ...(definition.tcss === undefined ? await observeApp(definition) : observeStylesheet(definition.tcss)),
    };
  } catch (error) {
    return { id: definition.id, error: error instanceof Error ? (error.stack ?? error.message) : String(error) };
  }
}
