import { local } from "../project/local.ts";

/** The settings that this browser remembers. */
export interface Preferences {
  readonly themeChoice: "system" | "light" | "dark";
  readonly editorFontSize: number;
  readonly terminalFontSize: number;
  readonly showTools: boolean;
  readonly activeTool: string;
  readonly autoRun: boolean;
  readonly screenReader: boolean;
}

const KEY = "cellwork.preferences.v1";
const DEFAULTS: Preferences = {
  themeChoice: "system",
  editorFontSize: 14,
  terminalFontSize: 14,
  showTools: true,
  activeTool: "inspector",
  autoRun: true,
  screenReader: false,
};

export const FONT_SIZES = { smallest: 9, largest: 32 } as const;

function isValid(key: string, value: unknown): boolean {
  if (!Object.hasOwn(DEFAULTS, key) || typeof value !== typeof DEFAULTS[key as keyof Preferences]) return false;
  if (typeof value === "number") return value >= FONT_SIZES.smallest && value <= FONT_SIZES.largest;
  return key !== "themeChoice" || value === "system" || value === "light" || value === "dark";
}

const validPart = (values: object): Partial<Preferences> =>
  Object.fromEntries(Object.entries(values).filter(([key, value]) => isValid(key, value)));

export function readPreferences(): Preferences {
  try {
    return { ...DEFAULTS, ...validPart(JSON.parse(local.getItem(KEY) ?? "{}")) };
  } catch {
    return DEFAULTS;
  }
}

/** Stores those fields of `change` that are preferences. */
export function savePreferences(change: object): void {
  const part = validPart(change);
  if (Object.keys(part).length > 0) local.setItem(KEY, JSON.stringify({ ...readPreferences(), ...part }));
}
