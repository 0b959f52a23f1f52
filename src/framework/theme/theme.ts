import { Color } from "../color/color.ts";
import { deriveVariables } from "./variables.ts";

/** The colours that make a theme. Only `primary` is needed; the rest is derived when left out. */
export interface ThemeOptions {
  name: string;
  primary: string;
  secondary?: string;
  warning?: string;
  error?: string;
  success?: string;
  accent?: string;
  foreground?: string;
  background?: string;
  surface?: string;
  panel?: string;
  boost?: string;
  /** Default true. */
  dark?: boolean;
  /** How far two shade steps move lightness. Default 0.15. */
  luminositySpread?: number;
  /** TCSS variables to add or replace, without the `$`. */
  variables?: Readonly<Record<string, string>>;
}

/** A named set of colours, from which all `$variables` follow. Add your own with `app.registerTheme`. */
export class Theme {
  readonly name: string;
  readonly dark: boolean;
  #variables: ReadonlyMap<string, string> | undefined;

  constructor(readonly options: Readonly<ThemeOptions>) {
    this.name = options.name;
    this.dark = options.dark ?? true;
    for (const [role, value] of Object.entries(options)) {
      if (role !== "name" && typeof value === "string" && !Color.tryParse(value)) {
        throw new Error(`Theme "${options.name}": ${role} is "${value}", which is not a colour.`);
      }
    }
  }

  /** Every variable's TCSS text, by name without the `$`. */
  get variables(): ReadonlyMap<string, string> {
    this.#variables ??= deriveVariables(this.options);
    return this.#variables;
  }
}
