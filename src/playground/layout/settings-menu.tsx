import { AArrowDown, AArrowUp, Settings2 } from "lucide-react";
import type { ReactElement } from "react";
import { IconButton } from "../ui/button.tsx";
import { Menu, MenuCheckItem, MenuItem, MenuLabel, MenuSeparator } from "../ui/menu.tsx";
import { FONT_SIZES } from "./preferences.ts";
import { setLayout, useLayout } from "./store.ts";

const THEMES = [
  ["system", "As the system"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

export default function SettingsMenu(): ReactElement {
  const { themeChoice, editorFontSize, terminalFontSize, screenReader, presenter } = useLayout();
  const resize = (step: number) => (event: Event) => {
    // The menu stays open for another step.
    event.preventDefault();
    const next = (size: number): number => Math.min(FONT_SIZES.largest, Math.max(FONT_SIZES.smallest, size + step));
    setLayout({ editorFontSize: next(editorFontSize), terminalFontSize: next(terminalFontSize) });
  };
  return (
    <Menu align="end" trigger={<IconButton label="Settings" icon={<Settings2 />} />}>
      <MenuLabel>Theme</MenuLabel>
      {THEMES.map(([choice, label]) => (
        <MenuCheckItem
          key={choice}
          checked={choice === themeChoice}
          onSelect={() => setLayout({ themeChoice: choice })}
        >
          {label}
        </MenuCheckItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={<AArrowUp />} disabled={editorFontSize >= FONT_SIZES.largest} onSelect={resize(1)}>
        Larger text
      </MenuItem>
      <MenuItem icon={<AArrowDown />} disabled={editorFontSize <= FONT_SIZES.smallest} onSelect={resize(-1)}>
        Smaller text
      </MenuItem>
      <MenuSeparator />
      <MenuCheckItem checked={presenter} onCheckedChange={(on) => setLayout({ presenter: on })}>
        Presenter mode
      </MenuCheckItem>
      <MenuCheckItem checked={screenReader} onCheckedChange={(on) => setLayout({ screenReader: on })}>
        Screen reader mode
      </MenuCheckItem>
    </Menu>
  );
}
