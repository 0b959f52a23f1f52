// The little structure that the format reads from Markdown: a header of settings, a title, and hints.

export interface Setting {
  readonly value: string;
  readonly line: number;
}

export interface Document {
  /** From the `name: value` lines between two `---` lines at the top. */
  readonly settings: ReadonlyMap<string, Setting>;
  /** The first `# heading`. */
  readonly title: string | undefined;
  /** All but the settings, the title and the hints. */
  readonly prose: string;
  readonly hints: readonly string[];
  readonly faults: readonly { readonly line: number; readonly message: string }[];
}

export const LONGEST_TEXT = 50_000;
const RULE = /^---\s*$/;

export function readDocument(text: string): Document {
  const lines = text
    .slice(0, LONGEST_TEXT)
    .replace(/^\ufeff/, "")
    .split(/\r\n?|\n/);
  const settings = new Map<string, Setting>();
  const faults: { line: number; message: string }[] = [];
  if (text.length > LONGEST_TEXT)
    faults.push({ line: lines.length, message: "The text passes 50,000 characters here. Shorten or split it." });
  const top = lines.findIndex((line) => line.trim() !== "");
  let start = 0;
  if (RULE.test(lines[top] ?? "")) {
    const end = lines.findIndex((line, at) => at > top && RULE.test(line));
    if (end < 0) faults.push({ line: top + 1, message: "The settings that start here need a closing --- line." });
    for (let at = top + 1; at < end; at++) {
      const [, name, value] = /^\s*([\w-]+)\s*:(.*)$/.exec(lines[at]) ?? [];
      if (name) settings.set(name.toLowerCase(), { value: value.trim().replace(/^(["'])(.*)\1$/, "$2"), line: at + 1 });
      else if (!/^\s*(#|$)/.test(lines[at])) faults.push({ line: at + 1, message: "Write a setting as name: value." });
    }
    start = end + 1;
  }

  const prose: string[] = [];
  const hints: string[][] = [];
  let [section, fence] = [prose, ""];
  let title: string | undefined;
  for (const line of lines.slice(start)) {
    const [, marks, info] = /^\s*(`{3,}|~{3,}(?!~))([^`]*)$/.exec(line) ?? [];
    if (marks && !fence) fence = marks;
    else if (marks?.startsWith(fence) && info.trim() === "") fence = "";
    const [, level, rest = ""] = (!fence && /^ {0,3}(#{1,2})[ \t](.*)$/.exec(line)) || [];
    const heading = rest.trim().replace(/ #+$/, "").trim();
    if (level === "#" && title === undefined && heading) title = heading;
    else if (level === "##" && /^hints?( \d+)?:?$/i.test(heading)) {
      section = [];
      hints.push(section);
    } else {
      if (level) section = prose;
      section.push(line);
    }
  }
  const join = (part: string[]): string => part.join("\n").replace(/^\n+/, "").trimEnd();
  return { settings, title, prose: join(prose), hints: hints.map(join).filter(Boolean), faults };
}
