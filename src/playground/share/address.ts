/** Undoes the percent-encoding that chat apps and mail scanners add, sometimes more than once. */
export function unescapeHash(hash: string): string {
  let text = hash;
  for (let round = 0; round < 3; round++) {
    text = text.replace(/(%[\da-f]{2})+/gi, (run) =>
      new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16))),
    );
  }
  return text.replace(/^[#\s]+/, "");
}

/** The playground's own address, without a query or a hash. */
export function siteAddress(): string {
  return location.origin + location.pathname;
}
