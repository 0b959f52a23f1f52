import type { BindingSpec } from "../../app/binding.ts";
import { hiddenBindings } from "../editing/hidden-bindings.ts";

export const INPUT_BINDINGS: readonly BindingSpec[] = hiddenBindings([
  ["left", "cursor_left", "Move cursor left"],
  ["shift+left", "cursor_left(true)", "Move cursor left and select"],
  ["ctrl+left", "cursor_left_word", "Move cursor left a word"],
  ["ctrl+shift+left", "cursor_left_word(true)", "Move cursor left a word and select"],
  ["right", "cursor_right", "Move cursor right or accept the completion suggestion"],
  ["shift+right", "cursor_right(true)", "Move cursor right and select"],
  ["ctrl+right", "cursor_right_word", "Move cursor right a word"],
  ["ctrl+shift+right", "cursor_right_word(true)", "Move cursor right a word and select"],
  ["backspace", "delete_left", "Delete character left"],
  ["ctrl+shift+a", "select_all", "Select all"],
  ["home,ctrl+a", "home", "Go to start"],
  ["end,ctrl+e", "end", "Go to end"],
  ["shift+home", "home(true)", "Select line start"],
  ["shift+end", "end(true)", "Select line end"],
  ["delete,ctrl+d", "delete_right", "Delete character right"],
  ["enter", "submit", "Submit"],
  ["ctrl+w", "delete_left_word", "Delete left to start of word"],
  ["ctrl+u,super+backspace", "delete_left_all", "Delete all to the left"],
  ["ctrl+backspace,alt+backspace", "delete_right_word", "Delete right to start of word"],
  ["ctrl+k", "delete_right_all", "Delete all to the right"],
  ["ctrl+x", "cut", "Cut selected text"],
  ["ctrl+c,super+c", "copy", "Copy selected text"],
  ["ctrl+v", "paste", "Paste text from the clipboard"],
]);
