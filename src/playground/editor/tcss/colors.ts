import type { Color } from "../../../framework/color/color.ts";
import { substituteVariables } from "../../../framework/tcss/declaration.ts";
import { type Range, Reporter } from "../../../framework/tcss/diagnostics.ts";
import { parseStylesheet } from "../../../framework/tcss/parser.ts";
import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import { toTerms } from "../../../framework/tcss/terms.ts";
import { tokenize } from "../../../framework/tcss/tokenizer.ts";
import { readColor } from "../../../framework/tcss/value-readers.ts";
import type { Variables } from "../../../framework/text/style-parser.ts";
import { classify, endsStatement } from "./roles.ts";

/** The theme's variables, and over them those that the sheet defines. */
export function variablesIn(source: string, theme: Variables): Variables {
  return new Map([...theme, ...parseStylesheet(source, theme).variables]);
}

/** The colour that a value stands for, if it is one colour with at most a percentage. `auto` has none of its own. */
export function colorOf(value: string, variables: Variables): Color | undefined {
  return new Reporter(value).attempt(() => {
    const terms = toTerms(substituteVariables(tokenize(value), [variables]));
    const isOne = terms.length === 1 || (terms.length === 2 && terms[1].text.endsWith("%"));
    return isOne && !/^(auto|ansi_default)$/.test(terms[0].text) ? readColor(terms) : undefined;
  });
}

/** The colours in a sheet's values: names, `#rgb`, `rgb()`, `hsl()` and variables that hold one. */
export function findColors(source: string, theme: Variables): (Range & { readonly color: Color })[] {
  const variables = variablesIn(source, theme);
  const { tokens } = classify(source);
  let takesColor = true;
  return tokens.flatMap((token, at) => {
    if (endsStatement(token)) takesColor = true;
    if (token.role === "property") takesColor = PROPERTIES.get(token.text)?.takesColor ?? false;
    const isCall = token.role === "function" && /^(rgb|hsl)a?$/.test(token.text);
    const isWord = ["value", "number", "variable"].includes(token.role) && tokens[at + 1]?.text !== ":";
    if (!takesColor || !(isCall || isWord)) return [];
    const end = isCall ? tokens.slice(at, at + 12).find(({ text }) => text === ")")?.end : token.end;
    const color = end === undefined ? undefined : colorOf(source.slice(token.start, end), variables);
    return color && end ? [{ start: token.start, end, color }] : [];
  });
}

function toHsl({ r, g, b }: Color): string {
  const [most, least] = [Math.max(r, g, b), Math.min(r, g, b)];
  const spread = most - least;
  const sector = most === r ? (g - b) / spread + 6 : most === g ? (b - r) / spread + 2 : (r - g) / spread + 4;
  const [hue, saturation] = spread === 0 ? [0, 0] : [(sector % 6) * 60, spread / (255 - Math.abs(most + least - 255))];
  return `${Math.round(hue)}, ${Math.round(saturation * 100)}%, ${Math.round((most + least) / 5.1)}%`;
}

/** The ways to write a colour in TCSS, starting with the form of `written`. */
export function spellColor(color: Color, written: string): string[] {
  const [suffix, alpha] = color.a < 1 ? ["a", `, ${Number(color.a.toFixed(2))}`] : ["", ""];
  const forms = [
    color.hex.toLowerCase(),
    `rgb${suffix}(${color.r}, ${color.g}, ${color.b}${alpha})`,
    `hsl${suffix}(${toHsl(color)}${alpha})`,
  ];
  const isLikeWritten = (form: string): number => Number(form.startsWith(written.slice(0, 3)));
  return forms.sort((a, b) => isLikeWritten(b) - isLikeWritten(a));
}
