import type { BindingSpec } from "../../app/binding.ts";

export const OPTION_LIST_BINDINGS: readonly BindingSpec[] = [
  { key: "up", action: "cursor_up", description: "Up", show: false },
  { key: "down", action: "cursor_down", description: "Down", show: false },
  { key: "home", action: "first", description: "First", show: false },
  { key: "end", action: "last", description: "Last", show: false },
  { key: "enter", action: "select", description: "Select", show: false },
];

export const OPTION_LIST_COMPONENTS: Readonly<Record<string, string>> = {
  "option-list--option": "Every option.",
  "option-list--option-disabled": "A disabled option.",
  "option-list--option-highlighted": "The highlighted option.",
  "option-list--option-hover": "The option under the pointer.",
  "option-list--separator": "The line between two groups of options.",
};

export const OPTION_LIST_CSS: string = `
  OptionList {
    height: auto;
    max-height: 100%;
    padding: 0 1;
    overflow-x: hidden;
    color: $foreground;
    background: $surface;
    border: tall $border-blurred;

    & > .option-list--option-hover { background: $block-hover-background; }
    & > .option-list--option-disabled { color: $text-disabled; }
    & > .option-list--separator { color: $foreground 15%; }
    & > .option-list--option-highlighted {
      color: $foreground;
      background: $block-cursor-blurred-background;
      text-style: $block-cursor-blurred-text-style;
    }

    &:focus {
      border: tall $border;
      background-tint: $foreground 5%;
      & > .option-list--option-highlighted {
        color: $block-cursor-foreground;
        background: $block-cursor-background;
        text-style: $block-cursor-text-style;
      }
    }

    &.-textual-compact {
      border: none !important;
      padding: 0;
      & > .option-list--option { padding: 0; }
    }
  }
`;
