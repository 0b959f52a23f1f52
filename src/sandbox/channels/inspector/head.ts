import type { Rule } from "../../../framework/tcss/parser.ts";
import { formatSelector } from "../../../framework/tcss/selector.ts";

/** How the page and the sandbox name a rule to each other: by its selectors, with nesting spelled out. */
export const headOf = (rule: Rule): string => rule.selectors.map(formatSelector).join(", ");
