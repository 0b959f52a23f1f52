/** How live reload remembers a choice: by its value or, since objects do not outlive a reload, by its place. */
export type KeptChoice = string | number | boolean | { readonly index: number };

export function keepChoice(value: unknown, index: number): KeptChoice {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? value : { index };
}
