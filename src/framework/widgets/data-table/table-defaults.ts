import type { BindingSpec } from "../../app/binding.ts";

export const TABLE_BINDINGS: readonly BindingSpec[] = [
  { key: "enter", action: "select_cursor", description: "Select", show: false },
  { key: "up", action: "cursor_up", description: "Cursor up", show: false },
  { key: "down", action: "cursor_down", description: "Cursor down", show: false },
  { key: "left", action: "cursor_left", description: "Cursor left", show: false },
  { key: "right", action: "cursor_right", description: "Cursor right", show: false },
  { key: "pageup", action: "page_up", description: "Page up", show: false },
  { key: "pagedown", action: "page_down", description: "Page down", show: false },
  { key: "ctrl+home", action: "scroll_top", description: "Top", show: false },
  { key: "ctrl+end", action: "scroll_bottom", description: "Bottom", show: false },
  { key: "home", action: "scroll_home", description: "Home", show: false },
  { key: "end", action: "scroll_end", description: "End", show: false },
];

export const TABLE_COMPONENTS: Readonly<Record<string, string>> = {
  "datatable--cursor": "The cells under the cursor.",
  "datatable--even-row": "With zebra stripes, the first row, the third and so on.",
  "datatable--fixed": "Fixed rows and columns.",
  "datatable--fixed-cursor": "Fixed cells under the cursor.",
  "datatable--header": "The header and the row labels.",
  "datatable--header-cursor": "A header or row label under the cursor.",
  "datatable--header-hover": "A header or row label under the pointer.",
  "datatable--hover": "The cells under the pointer.",
  "datatable--odd-row": "With zebra stripes, the second row, the fourth and so on.",
};

export const TABLE_CSS: string = `
  DataTable {
    height: auto;
    max-height: 100%;
    color: $foreground;
    background: $surface;

    & > .datatable--header { color: $foreground; background: $panel; text-style: bold; }
    & > .datatable--header-cursor { color: $foreground; background: $accent-darken-1; }
    & > .datatable--header-hover { background: $accent 30%; }
    & > .datatable--hover { background: $block-hover-background; }
    & > .datatable--fixed { color: $foreground; background: $secondary-muted; }
    & > .datatable--fixed-cursor { color: $foreground; background: $block-cursor-blurred-background; }
    & > .datatable--even-row { background: $surface-lighten-1 50%; }
    &:dark > .datatable--even-row { background: $surface-darken-1 40%; }
    & > .datatable--cursor {
      color: $block-cursor-blurred-foreground;
      background: $block-cursor-blurred-background;
      text-style: $block-cursor-blurred-text-style;
    }

    &:focus {
      background-tint: $foreground 5%;
      & > .datatable--header { background-tint: $foreground 5%; }
      & > .datatable--cursor { text-style: $block-cursor-text-style; }
      & > .datatable--cursor, & > .datatable--fixed-cursor {
        color: $block-cursor-foreground;
        background: $block-cursor-background;
      }
    }
  }
`;
