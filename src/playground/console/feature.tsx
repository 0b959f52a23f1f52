import type { ReactNode } from "react";
import type { Feature } from "../feature.ts";
import { useProject } from "../project/store.ts";
import { onAppEvent } from "../run/connection.ts";
import { clearConsole, recordInConsole, useConsole } from "./store.ts";

function Badge(): ReactNode {
  const count = useConsole(({ lines }) => Math.min(100, lines.filter(({ content }) => content.type === "log").length));
  const hasErrors = useConsole(({ lines }) =>
    lines.some(({ content }) => content.type === "log" && content.level === "error"),
  );
  return count > 0 && <span className={hasErrors ? "badge danger" : "badge"}>{count > 99 ? "99+" : count}</span>;
}

export default {
  start() {
    onAppEvent(recordInConsole);
    useProject.subscribe((now, before) => now.session !== before.session && clearConsole());
  },
  panels: [{ id: "console", title: "Console", order: 20, Badge, load: () => import("./console-panel.tsx") }],
} satisfies Feature;
