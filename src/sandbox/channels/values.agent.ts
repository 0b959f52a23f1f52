import type { Agent } from "../worker/agent.ts";
import { expand } from "../worker/preview.ts";
import type { valuesChannel } from "./values.ts";

const agent: Agent<typeof valuesChannel> = ({ report }) => ({
  command: (ticket) => report({ ticket, value: expand(ticket) }),
});
export default agent;
