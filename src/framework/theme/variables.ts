import { Color } from "../color/color.ts";
import type { ThemeOptions } from "./theme.ts";

const ACCENTS = ["primary", "secondary", "warning", "error", "success", "accent"] as const;

type Palette = Record<(typeof ACCENTS)[number] | "foreground" | "background" | "surface" | "panel" | "boost", Color>;

function completePalette(options: ThemeOptions, dark: boolean): Palette {
  const given = (text: string | undefined): Color | undefined => (text === undefined ? undefined : Color.parse(text));
  const primary = Color.parse(options.primary);
  const secondary = given(options.secondary) ?? primary;
  const background = given(options.background) ?? Color.fromRgb(dark ? 0x121212 : 0xefefef);
  const surface = given(options.surface) ?? Color.fromRgb(dark ? 0x1e1e1e : 0xf5f5f5);
  const needsBoost = dark && options.panel === undefined;
  const boost = given(options.boost) ?? (needsBoost ? background.getContrastText(0.04) : Color.transparent);
  return {
    primary,
    secondary,
    warning: given(options.warning) ?? primary,
    error: given(options.error) ?? secondary,
    success: given(options.success) ?? secondary,
    accent: given(options.accent) ?? primary,
    foreground: given(options.foreground) ?? background.inverse,
    background,
    surface,
    panel: given(options.panel) ?? surface.blend(primary, 0.1, 1).plus(boost),
    boost,
  };
}

/** Works out every TCSS variable of a theme from the few colours that it gives. */
export function deriveVariables(options: ThemeOptions): Map<string, string> {
  const dark = options.dark ?? true;
  const spread = options.luminositySpread ?? 0.15;
  const palette = completePalette(options, dark);
  const { primary, foreground, background, surface } = palette;
  const variables = new Map(Object.entries(options.variables ?? {}));
  const define = (name: string, value: Color | string): string => {
    if (!variables.has(name)) variables.set(name, typeof value === "string" ? value : value.hex);
    return variables.get(name) as string;
  };
  const defineShades = (name: string, shade: (delta: number) => Color): void => {
    for (let step = -3; step <= 3; step++) {
      const suffix = step === 0 ? "" : `-${step < 0 ? "darken" : "lighten"}-${Math.abs(step)}`;
      define(name + suffix, shade((step * spread) / 2));
    }
  };

  for (const [name, color] of Object.entries(palette)) defineShades(name, (delta) => color.lighten(delta));
  for (const name of ["primary", "secondary"] as const) {
    const washed = background.blend(palette[name], 0.15, 1);
    defineShades(`${name}-background`, (delta) =>
      dark ? washed.blend(Color.white, spread + delta, 1) : palette[name].lighten(delta),
    );
  }
  for (const name of ACCENTS) {
    define(`text-${name}`, background.getContrastText(1).tint(palette[name].withAlpha(0.66)));
    define(`${name}-muted`, palette[name].blend(background, 0.7));
  }

  const text = define("text", "auto 87%");
  const mutedForeground = define("foreground-muted", foreground.withAlpha(0.6));
  const track = background.darken(spread / 2);
  const trackText = define("scrollbar-background", track);
  const roles: Record<string, Color | string> = {
    "text-muted": "auto 60%",
    "text-disabled": "auto 38%",
    "foreground-disabled": foreground.withAlpha(0.38),
    "block-cursor-foreground": text,
    "block-cursor-background": primary,
    "block-cursor-text-style": "bold",
    "block-cursor-blurred-foreground": foreground,
    "block-cursor-blurred-background": primary.withAlpha(0.3),
    "block-cursor-blurred-text-style": "none",
    "block-hover-background": palette.boost.withAlpha(0.1),
    border: primary,
    "border-blurred": surface.darken(0.025),
    "surface-active": surface.lighten(spread / 2.5),
    scrollbar: track.plus(primary.withAlpha(0.4)),
    "scrollbar-hover": track.plus(primary.withAlpha(0.5)),
    "scrollbar-active": primary,
    "scrollbar-corner-color": trackText,
    "scrollbar-background-hover": trackText,
    "scrollbar-background-active": trackText,
    "link-background": "initial",
    "link-background-hover": primary,
    "link-color": text,
    "link-style": "underline",
    "link-color-hover": text,
    "link-style-hover": "bold not underline",
    "footer-foreground": foreground,
    "footer-background": palette.panel,
    "footer-key-foreground": palette.accent,
    "footer-key-background": "transparent",
    "footer-description-foreground": foreground,
    "footer-description-background": "transparent",
    "footer-item-background": "transparent",
    "input-cursor-background": foreground,
    "input-cursor-foreground": background,
    "input-cursor-text-style": "none",
    "input-selection-background": primary.lighten(spread / 2).withAlpha(0.4),
    "input-selection-foreground": foreground,
    "button-foreground": foreground,
    "button-color-foreground": text,
    "button-focus-text-style": "b reverse",
    "ansi-background": "transparent",
    "ansi-foreground": "transparent",
    "screen-selection-background": primary.withAlpha(0.5),
    "screen-selection-foreground": "transparent",
  };
  for (const [name, value] of Object.entries(roles)) define(name, value);

  const headingStyles = ["bold", "underline", "bold", "bold underline", "bold", "bold"];
  headingStyles.forEach((style, index) => {
    const prefix = `markdown-h${index + 1}`;
    define(`${prefix}-color`, index < 3 ? primary : index < 5 ? foreground : mutedForeground);
    define(`${prefix}-background`, "transparent");
    define(`${prefix}-text-style`, style);
  });
  return variables;
}
