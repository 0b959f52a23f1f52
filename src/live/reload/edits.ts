import { escapeRegExp } from "../errors/located-error.ts";

type Texts = ReadonlyMap<string, string>;

const CHANCE = /\bMath\.random\b|\b(?:Date|performance)\.now\b|\bnew Date\(\)|\brandomUUID\b/;

/** The statement that `pattern` starts: its line, and those after it that are indented further or close it. */
function statement(texts: Texts, pattern: string): string | undefined {
  const whole = new RegExp(`^([ \\t]*)${pattern}.*(?:\\n(?:\\1[ \\t\\])}].*)?$)*`, "gm");
  const found = [...texts.values()].flatMap((text) => text.match(whole) ?? []);
  return found.length > 0 ? found.map((text) => text.trim()).join("\n") : undefined;
}

/** The code that gives a field its first value, with that of the declarations which it uses. */
function initializer(texts: Texts, field: string): string {
  let code = statement(texts, `(?:\\w+ )*${escapeRegExp(field)}(?::[^=\\n]+)? = `) ?? "";
  const seen = new Set([field]);
  for (let known = ""; known !== code; ) {
    known = code;
    for (const [name] of known.matchAll(/(?<![\w$])(?<![^.]\.)[A-Za-z_$][\w$]*/g)) {
      if (seen.has(name)) continue;
      seen.add(name);
      code += statement(texts, `(?:export )?(?:const|let|function\\*?|class) ${escapeRegExp(name)}\\b`) ?? "";
    }
  }
  return code;
}

/** Whether a field starts with another value only because unedited code draws it from chance or the time. */
export function differsByChance(field: string, before: Texts, after: Texts): boolean {
  if (![...after.values()].some((text) => CHANCE.test(text))) return false;
  const code = initializer(after, field);
  return CHANCE.test(code) && code === initializer(before, field);
}
