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
