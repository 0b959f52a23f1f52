const UNITS = ["B", "kB", "MB", "GB", "TB"];

export function formatSize(bytes: number) {
  let size = bytes;
  let unit = 0;
  for (; size >= 999.95 && unit < UNITS.length - 1; unit++) size /= 1000;
  return `${size.toFixed(unit === 0 ? 0 : 1)} ${UNITS[unit]}`;
}

/** A bar for a share from 0 to 1, exact to an eighth of a cell. */
export function bar(share: number, width: number) {
  const eighths = Math.round(share * width * 8);
  return "█".repeat(Math.floor(eighths / 8)) + " ▏▎▍▌▋▊▉"[eighths % 8].trim();
}
