import type { RenderResult } from "../text/content.ts";
import { Static, type StaticOptions, splitContent } from "./static.ts";

export type LabelVariant = "primary" | "secondary" | "accent" | "success" | "warning" | "error";

export interface LabelOptions extends StaticOptions {
  /** Colours it after a role of the theme. */
  readonly variant?: LabelVariant;
}

/**
 * Text that is just as wide as it needs to be.
 *
 * @example
 * yield new Label("Saved", { variant: "success" });
 */
export class Label extends Static {
  static override defaultCss: string = `
    Label {
      width: auto;
      height: auto;
      min-height: 1;

      &.primary { color: $text-primary; background: $primary-muted; }
      &.secondary { color: $text-secondary; background: $secondary-muted; }
      &.accent { color: $text-accent; background: $accent-muted; }
      &.success { color: $text-success; background: $success-muted; }
      &.warning { color: $text-warning; background: $warning-muted; }
      &.error { color: $text-error; background: $error-muted; }
    }
  `;

  constructor(content?: RenderResult, options?: LabelOptions);
  constructor(options: LabelOptions);
  constructor(first?: RenderResult | LabelOptions, second?: LabelOptions) {
    const [content, options] = splitContent(first, second);
    super(content, options);
    if (options.variant) this.addClass(options.variant);
  }
}
