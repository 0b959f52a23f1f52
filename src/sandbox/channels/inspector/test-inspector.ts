import * as v from "valibot";
import { TestSession } from "../../../live/test-session.ts";
import type { AgentHandlers } from "../../worker/agent.ts";
import agent from "../inspector.agent.ts";
import {
  type InspectorCommand,
  type InspectorReport,
  inspectorChannel,
  type NodeDetails,
  type Request,
} from "../inspector.ts";
import { keyOf } from "./tree.ts";

/** For tests: a project that runs with the inspector's agent beside it. Reports pass the page's checks. */
export class TestInspector extends TestSession {
  readonly reports: InspectorReport[] = [];
  #handlers: AgentHandlers<InspectorCommand> | undefined;

  /** Runs the files, with a new agent. */
  async start(): Promise<this> {
    const result = await this.run();
    if (result.kind === "failed") throw new Error(result.errors[0].message);
    this.close();
    this.#handlers = agent({
      session: this.session,
      report: (report) => this.reports.push(v.parse(inspectorChannel.report, JSON.parse(JSON.stringify(report)))),
      observe() {},
    });
    return this;
  }

  close(): void {
    this.#handlers?.stop?.();
  }

  last<T extends InspectorReport["type"]>(type: T): Extract<InspectorReport, { type: T }> {
    return this.reports.findLast((report) => report.type === type) as Extract<InspectorReport, { type: T }>;
  }

  /** Chooses the first widget that matches. */
  choose(selector: string, forced: readonly string[] = []): NodeDetails {
    const selected = keyOf(this.session.app?.queryOne(selector) as Parameters<typeof keyOf>[0]);
    this.#handlers?.command?.({ type: "watch", watch: { forced: [] } });
    this.#handlers?.command?.({ type: "watch", watch: { selected, forced: [[selected, forced]] } });
    return this.last("details").details as NodeDetails;
  }

  /** Gives the reason for a refusal. */
  ask(request: Request): string | undefined {
    this.#handlers?.command?.({ ...request, id: 1 });
    this.session.app?.flushFrame();
    return this.last("answer").error;
  }
}
