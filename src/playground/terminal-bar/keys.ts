import { encodeKey } from "../../framework/input/encode.ts";

const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    control: "ctrl",
    option: "alt",
    meta: "alt",
    cmd: "super",
    command: "super",
    win: "super",
    esc: "escape",
    return: "enter",
    del: "delete",
    ins: "insert",
    pgup: "pageup",
    pgdn: "pagedown",
  }),
);

/** The bytes for a key as people write it: `Ctrl+W`, `page up`, `F6`, `A`. It throws for what is no key. */
export function bytesOfKey(written: string): string {
  const name = written.trim();
  if ([...name].length === 1) return encodeKey(name);
  const bare = name.toLowerCase().replace(/\s+/g, "");
  return encodeKey(bare.replace(/[a-z_]+/g, (word) => ALIASES.get(word) ?? word));
}
