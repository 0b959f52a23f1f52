import { didYouMean } from "../text/suggest.ts";
import type { DomNode } from "./dom-node.ts";

/** Throw this in an action to let the key go on to the bindings of ancestors. */
export class SkipAction {}

export interface ParsedAction {
  /** `app`, `screen` or `focused`, if the action names one. */
  readonly namespace: string | undefined;
  readonly name: string;
  readonly parameters: readonly unknown[];
}

const ARGUMENT_TOKEN = /"(?:\\.|[^"\\])*"|'((?:\\.|[^'\\])*)'|([A-Za-z_]\w*)(\s*:)?|-?[\d.]+(?:e[+-]?\d+)?|[()]/gi;
const CONSTANTS: Readonly<Record<string, string>> = { True: "true", False: "false", None: "null", undefined: "null" };

/** Rewrites JavaScript or Python literals as JSON. Nothing in an action is ever evaluated. */
function toJson(literals: string): string {
  return literals
    .replace(/,\s*$/, "")
    .replace(ARGUMENT_TOKEN, (token, quoted?: string, word?: string, colon?: string) => {
      if (quoted !== undefined)
        return `"${quoted.replace(/\\.|"/g, (part) => (part === "\\'" ? "'" : part === '"' ? '\\"' : part))}"`;
      if (word !== undefined) return colon ? `"${word}":` : Object.hasOwn(CONSTANTS, word) ? CONSTANTS[word] : word;
      if (token === "(" || token === ")") return token === "(" ? "[" : "]";
      return token[0] === '"' ? token : String(Number(token));
    });
}

export function parseAction(action: string): ParsedAction {
  const match = /^\s*(?:(app|screen|focused)\.)?([A-Za-z_]\w*)\s*(?:\((.*)\))?\s*$/s.exec(action);
  if (!match) throw new Error(`"${action}" is not an action. Write it as "name", "app.name" or "name(1, 'text')".`);
  try {
    return {
      namespace: match[1],
      name: match[2],
      parameters: match[3] ? (JSON.parse(`[${toJson(match[3])}]`) as unknown[]) : [],
    };
  } catch {
    throw new Error(
      `The arguments of the action "${action}" must be literals: numbers, quoted strings, true, false, null or lists.`,
    );
  }
}

/** `actionScrollUp` for the prefix `action` and either `scroll_up` or `scrollUp`. */
export function methodName(prefix: string, name: string): string {
  return prefix + name.replace(/(?:^|[_+])(.)/g, (_match, letter: string) => letter.toUpperCase());
}

function targetOf({ namespace }: ParsedAction, origin: DomNode): DomNode | undefined {
  if (namespace === undefined) return origin;
  return namespace === "app" ? origin.app : namespace === "screen" ? origin.app.screen : origin.app.focused;
}

/** What `checkAction` says of an action: true, false to hide it, or null to dim it. */
export function checkAction(action: string, origin: DomNode): boolean | null {
  const parsed = parseAction(action);
  const target = targetOf(parsed, origin);
  if (!target) return false;
  const verdict: boolean | null | undefined = target.checkAction(parsed.name, parsed.parameters);
  return verdict === undefined ? true : verdict;
}

function missingAction(target: DomNode, action: string, method: string): Error {
  const known = target._info.chain.flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype));
  const advice =
    target.app !== target && method in target.app
      ? ` The app has it: write "app.${action}".`
      : didYouMean(
          method,
          known.filter((name) => name.startsWith("action")),
        );
  return new Error(`The action "${action}" needs a method ${method}() on ${target}.${advice}`);
}

/** Runs an action, by default on `origin`. False when it is switched off or skips itself. */
export function runAction(action: string, origin: DomNode): boolean {
  if (!checkAction(action, origin)) return false;
  const parsed = parseAction(action);
  const target = targetOf(parsed, origin) as DomNode;
  const name = methodName("action", parsed.name);
  const method: unknown = Reflect.get(target, name);
  if (typeof method !== "function") throw missingAction(target, action, name);
  try {
    const result: unknown = method.apply(target, parsed.parameters);
    target._guard(() => result);
    return true;
  } catch (thrown) {
    if (thrown instanceof SkipAction) return false;
    throw thrown;
  }
}
