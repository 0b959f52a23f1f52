import type { DeclarationRow, NodeDetails, RuleRow } from "../../../sandbox/channels/inspector.ts";
import { useProject } from "../../project/store.ts";
import { tell } from "../connection.ts";
import { useInspector } from "../store.ts";
import { fileStep, perform, type Step } from "./history.ts";
import { checkDeclaration, type Project, planEdit, planRule } from "./plan.ts";
import { type NewDeclaration, readTyped } from "./sheet-edits.ts";

const projectWith = (details: NodeDetails): Project => ({
  files: useProject.getState().files,
  variables: useInspector.getState().variables,
  details,
});

/** Inline styles come from code, so they change in the running app only. */
function inlineStep(key: number, rule: RuleRow, old?: DeclarationRow, next?: NewDeclaration): Step {
  if (next) checkDeclaration(next, useInspector.getState().variables);
  const names = [...new Set([old?.name, next?.name])].filter((name) => name !== undefined);
  const setAll = async (declarations: readonly (NewDeclaration | undefined)[]): Promise<void> => {
    for (const name of names)
      await tell({ type: "set-inline", key, name, value: declarations.find((each) => each?.name === name)?.value });
  };
  return {
    summary: `${next ? "Set" : "Removed"} the inline ${names.at(-1)}, in the running app only.`,
    apply: () => setAll([next]),
    revert: () => setAll(rule.declarations),
  };
}

/** Changes, adds or removes a declaration of a rule that matches the widget `key`. It throws a refusal's reason. */
export async function editRule(
  details: NodeDetails,
  key: number,
  rule: RuleRow,
  old: DeclarationRow | undefined,
  typed: string | undefined,
): Promise<void> {
  const next = typed === undefined ? undefined : readTyped(typed);
  if (rule.sheet === undefined) return perform(inlineStep(key, rule, old, next));
  const { summary, files } = planEdit(projectWith(details), rule, old, next);
  await perform(fileStep(summary, files));
}

/** Adds a declaration to the user's rule for the chosen widget. */
export async function addOwnRule(details: NodeDetails, typed: string): Promise<void> {
  const { summary, files } = planRule(projectWith(details), details.selector, readTyped(typed));
  await perform(fileStep(summary, files));
}
