/** A failure's message, with "the screen" in place of a quotation of all of it: the screen is shown beside it. */
export function withoutScreen(message: string, screen: readonly string[] | undefined): string {
  const tidy = (rows: readonly string[]): string =>
    rows
      .map((row) => row.trimEnd())
      .join("\n")
      .trimEnd();
  return message.replace(/((?:\n {2}\|.*)+)\n?/g, (quoted, rows: string) => {
    const text = tidy(
      rows
        .split("\n")
        .slice(1)
        .map((row) => row.slice("  | ".length)),
    );
    return screen && text === tidy(screen) ? " the screen " : quoted;
  });
}
