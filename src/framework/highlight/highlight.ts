import { packIfLoaded } from "../packs/packs.ts";
import { Content } from "../text/content.ts";
import type { Span } from "../text/markup.ts";
import { findLanguage, parserFor } from "./languages.ts";
import { forEachToken, TOKEN_STYLES } from "./tokens.ts";

/**
 * Colours source code after the app's theme. It is plain in a language without a grammar, and until the grammars have
 * loaded; a `render` that called this runs again when they have.
 */
export function highlightCode(code: string, language: string): Content {
  const known = findLanguage(language);
  const pack = known && packIfLoaded("grammars");
  if (!pack) return new Content(code);
  const spans: Span[] = [];
  forEachToken(pack, parserFor(pack, known).parse(code), 0, code.length, (start, end, kind) => {
    if (TOKEN_STYLES[kind]) spans.push({ start, end, style: TOKEN_STYLES[kind] });
  });
  return new Content(code, spans);
}
