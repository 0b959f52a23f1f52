/** How the page is embedded: `?embed=terminal`, `?embed=editor` or `?embed=editor&readonly`. */
export interface EmbedMode {
  editor: boolean;
  readOnly: boolean;
}

export function parseEmbedMode(search: string): EmbedMode | undefined {
  const query = new URLSearchParams(search);
  if (!query.has("embed")) return undefined;
  const readOnly = query.has("readonly") && !/^(0|false|no)$/.test(query.get("readonly") ?? "");
  return { editor: query.get("embed") === "editor", readOnly };
}

export function embedQuery(mode: EmbedMode): string {
  return mode.editor ? `?embed=editor${mode.readOnly ? "&readonly" : ""}` : "?embed=terminal";
}

/** Undefined in the full playground. */
export const embedMode: EmbedMode | undefined = parseEmbedMode(globalThis.location?.search ?? "");
