const PYTHON_LINES = [
  /^from [\w.]+ import [\w(*]/,
  /^import [a-z_][\w.]*( as \w+)?(, [\w.]+)*$/,
  /^\s*(async )?def \w+\((.*\)( ?->.+)?:.*)?$/,
  /^\s*class \w+(\(.*\))?:(\s*(#.*|pass))?$/,
  /^if __name__ ?== ?["']__main__["']:/,
  /^\s*(with [\w.]+\(.*\)( as \w+)?|elif .+|except( .+)?|for [\w, ]+ in .+):$/,
  /^\s*yield [A-Z]\w+\(.*\)$/,
  /^\s*self\.\w+.*[^;]$/,
  /^print\(.*\)$/,
];
const TYPESCRIPT_LINE =
  /^\s*(import .*["'];?$|\} from ["']|export |(const|let|function) [\w[{]|class \w+( extends .+)? ?\{|yield new )/;

/** Whether `text` is Python rather than TypeScript. Python inside a template literal or a comment does not count. */
export function looksLikePython(text: string): boolean {
  const lines = text
    .slice(0, 50_000)
    .replace(/("""|''')[\s\S]*?\1|`(?:\\[\s\S]|[^`\\])*`|\/\*[\s\S]*?\*\//g, "")
    .split("\n")
    .map((line) => line.trimEnd().slice(0, 400));
  const python = lines.filter((line) => PYTHON_LINES.some((pattern) => pattern.test(line))).length;
  const typescript = lines.filter((line) => TYPESCRIPT_LINE.test(line)).length;
  if (lines.some((line) => /^from (textual|rich)[\w.]* import /.test(line))) return true;
  return python >= (typescript === 0 ? 2 : 3);
}

/** The first code file that holds Python. Errors from it would only be noise. */
export function findPython(files: Record<string, string>): string | undefined {
  return Object.keys(files).find((path) => /\.[cm]?[jt]sx?$/.test(path) && looksLikePython(files[path] ?? ""));
}
