// biome-ignore lint/security/noGlobalEval: running the user's code is the loader's job; called indirectly, it sees only globals
export const evaluate: (code: string) => unknown = eval;

function complaintAbout(code: string): string | undefined {
  try {
    evaluate(code);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

const OPENING = '(function(){"use strict";';

/** The engine does not say where a syntax error is, so this finds the shortest start of the code that has it too. */
function offsetOfComplaint(code: string, message: string): number {
  const privateName = /#[\w$]+/.exec(message)?.[0];
  if (privateName && code.includes(`.${privateName}`)) return code.indexOf(`.${privateName}`) + 1;
  let [low, high] = [0, code.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    // A cut inside a word or a string would cause an error of its own, so lines are tried first.
    const end = code.indexOf("\n", middle);
    if (complaintAbout(OPENING + code.slice(0, end < 0 ? undefined : end + 1)) === message) high = middle;
    else low = middle + 1;
  }
  const lineEnd = code.indexOf("\n", low);
  const line = code.slice(low, lineEnd < 0 ? undefined : lineEnd);
  for (const { 0: token, index } of line.matchAll(/[\w$]+|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\S/g)) {
    if (complaintAbout(`${OPENING}${code.slice(0, low + index + token.length)} ;`) === message) return low + index;
  }
  return low + Math.max(0, line.search(/\S/));
}

/** Explains a syntax error that the compiler let through and the engine found, and gives its offset in `code`. */
export function explainSyntaxError(code: string, message: string): { message: string; offset: number } {
  const found = offsetOfComplaint(code, message);
  const offset =
    found - (/\b(?:await|yield)\s*\*?\s*$/.exec(code.slice(Math.max(0, found - 40), found))?.[0].length ?? 0);
  const rest = code.slice(offset, offset + 6);
  if (rest.startsWith("@"))
    return { offset, message: "Decorators do not run here. Use this.on(…), reactive(this, …) or work(this, …)." };
  if (/^yield\b/.test(rest))
    return { offset, message: '"yield" needs a generator. Put a star before the name, as in *compose().' };
  if (!/^await\b/.test(rest)) return { offset, message };
  const isTopLevel = complaintAbout(`(async function(){${code}\n})`) === undefined;
  return {
    offset,
    message: isTopLevel
      ? 'Top-level "await" is not supported. Move it into an async function, such as async onMount().'
      : '"await" needs an async function. Put "async" before the function that holds it.',
  };
}
