import type { BindingSpec } from "../../app/binding.ts";

export const TREE_BINDINGS: readonly BindingSpec[] = [
  { key: "up", action: "cursor_up", description: "Cursor Up", show: false },
  { key: "down", action: "cursor_down", description: "Cursor Down", show: false },
  { key: "shift+left", action: "cursor_parent", description: "Cursor to parent", show: false },
  { key: "shift+right", action: "cursor_parent_next_sibling", description: "Cursor to next ancestor", show: false },
  { key: "shift+up", action: "cursor_previous_sibling", description: "Cursor to previous sibling", show: false },
  { key: "shift+down", action: "cursor_next_sibling", description: "Cursor to next sibling", show: false },
  { key: "enter", action: "select_cursor", description: "Select", show: false },
  { key: "space", action: "toggle_node", description: "Toggle", show: false },
  { key: "shift+space", action: "toggle_expand_all", description: "Expand or collapse all", show: false },
];

export const TREE_COMPONENTS: Readonly<Record<string, string>> = {
  "tree--cursor": "The label under the cursor.",
  "tree--guides": "The lines that join the nodes.",
  "tree--guides-hover": "The guides below the node under the pointer.",
  "tree--guides-selected": "The guides below the cursor.",
  "tree--highlight": "The label under the pointer.",
  "tree--highlight-line": "The lines of the node under the pointer and of its descendants.",
  "tree--label": "Every label.",
};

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
