import type { ReactNode } from "react";
import type { Feature } from "../feature.ts";
import { useProject } from "../project/store.ts";
import { forgetTests, useTests } from "./store.ts";

function Badge(): ReactNode {
  const failed = useTests(({ run }) => run?.results.filter(({ status }) => status === "failed").length ?? 0);
  return failed > 0 && <span className="badge danger">{failed}</span>;
}

export default {
  start: () => void useProject.subscribe((now, before) => now.session !== before.session && forgetTests()),
  panels: [{ id: "tests", title: "Tests", order: 60, Badge, load: () => import("./tests-panel.tsx") }],
} satisfies Feature;
