import { type Agent, throttled } from "../worker/agent.ts";
import type { namesChannel } from "./names.ts";

const agent: Agent<typeof namesChannel> = ({ session, report, observe }) => {
  let last = "";
  const update = throttled(500, () => {
    const { app } = session;
    if (!app?.isRunning) return;
    const nodes = [app, ...app.query()];
    const types = new Set(nodes.map((node) => node.typeNames));
    const names = {
      types: [...new Set([...types].flatMap((each) => [...each]))],
      ids: [...new Set(nodes.flatMap((node) => node.id ?? []))],
      classes: [...new Set(nodes.flatMap((node) => [...node.classes]))],
      variables: Object.fromEntries(app._runtime?.styler.sheet.variables ?? []),
    };
    const next = JSON.stringify(names);
    if (next !== last) report(names);
    last = next;
  });
  observe(() => ({ frame: update.request }));
  update.request();
  return { stop: update.cancel };
};
export default agent;
