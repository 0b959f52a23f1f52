export const TREE_CSS: string = `
  Tree {
    color: $foreground;
    background: $surface;

    & > .tree--guides, & > .tree--guides-hover { color: $surface-lighten-2; }
    & > .tree--guides-selected { color: $block-cursor-blurred-background; }
    & > .tree--highlight-line { background: $block-hover-background; }
    & > .tree--cursor { background: $block-cursor-blurred-background; text-style: $block-cursor-blurred-text-style; }

    &:focus {
      background-tint: $foreground 5%;
      & > .tree--guides, & > .tree--guides-hover { color: $surface-lighten-3; }
      & > .tree--guides-selected { color: $block-cursor-background; }
      & > .tree--cursor {
        color: $block-cursor-foreground;
        background: $block-cursor-background;
        text-style: $block-cursor-text-style;
      }
    }

    &:light {
      & > .tree--guides { color: $surface-darken-1; }
      & > .tree--guides-hover, & > .tree--guides-selected { color: $block-cursor-background; }
    }
  }
`;
