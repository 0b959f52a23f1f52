import type { Variables } from "../../../framework/text/style-parser.ts";
import { BUILTIN_THEMES } from "../../../framework/theme/builtin-themes.ts";
import type { RunningNames } from "../running-names.ts";

/** What TCSS needs to know of a built-in widget. */
export interface WidgetFacts {
  readonly name: string;
  readonly description: string;
  readonly componentClasses: readonly { readonly name: string; readonly meaning: string; readonly from: string }[];
}

/** The names that a stylesheet may use, each with its help in Markdown. */
export interface Vocabulary {
  readonly types: ReadonlyMap<string, string>;
  readonly ids: ReadonlySet<string>;
  /** The project's own classes. */
  readonly classes: ReadonlySet<string>;
  readonly componentClasses: ReadonlyMap<string, { readonly owner: string; readonly meaning: string }>;
  readonly variables: Variables;
}

const NAME = /^[a-z_-][\w-]*$/i;
const STRING = /(["'`])((?:(?!\1).)*)\1/g;
const KEY_AND_STRING = /(["']?)([\w-]+)\1\s*:\s*(["'`])((?:(?!\3).)*)\3/g;

/** The names that TypeScript code seems to give its widgets, for use before it has run. */
export function scanNames(code: string): RunningNames {
  const groups = (pattern: RegExp): string[] => [...code.matchAll(pattern)].map((match) => match[1]);
  const words = (pattern: RegExp): string[] =>
    groups(pattern)
      .flatMap((text) => [...text.matchAll(STRING)].flatMap((match) => match[2].split(/\s+/)))
      .filter((word) => NAME.test(word));
  const entries = (pattern: RegExp): [string, string][] =>
    groups(pattern).flatMap((text) =>
      [...text.matchAll(KEY_AND_STRING)].map((match): [string, string] => [match[2], match[4]]),
    );
  return {
    types: groups(/\bclass\s+([A-Z]\w*)(?:<.*?>)?\s+extends\s+(?!Message\b|\w*Error\b)/g),
    ids: words(/\bid\s*:\s*("[^"\n]*"|'[^'\n]*'|`[^`\n]*`)/g),
    classes: [
      ...words(/\bclasses\s*[:=]\s*(\[[^\]]*\]|"[^"\n]*"|'[^'\n]*'|`[^`\n]*`)/g),
      ...words(/\.(?:add|remove|toggle|has)Class\(([^()\n]*)\)/g),
      ...words(/\.setClass\(.*?,\s*("[^"\n]*"|'[^'\n]*')/g),
      ...entries(/\bcomponentClasses\b[^=\n]*=\s*\{([^}]*)\}/g).map(([name]) => name),
    ],
    variables: Object.fromEntries(entries(/\bvariables\s*:\s*\{([^}]*)\}/g)),
  };
}

/** Joins the framework's names with the project's. Of two values for a variable, the later one counts. */
export function buildVocabulary(widgets: readonly WidgetFacts[], sources: readonly RunningNames[]): Vocabulary {
  return {
    types: new Map([
      ...sources.flatMap(({ types }) => types.map((name): [string, string] => [name, ""])),
      ...widgets.map(({ name, description }): [string, string] => [name, description]),
    ]),
    ids: new Set(sources.flatMap(({ ids }) => ids)),
    classes: new Set(sources.flatMap(({ classes }) => classes)),
    componentClasses: new Map(
      widgets.flatMap(({ componentClasses }) =>
        componentClasses.map(({ name, meaning, from }) => [name, { owner: from, meaning }]),
      ),
    ),
    variables: new Map([
      ...BUILTIN_THEMES[0].variables,
      ...sources.flatMap(({ variables }) => Object.entries(variables)),
    ]),
  };
}
