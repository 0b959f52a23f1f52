// The items of the bar's menus. A narrow bar shows them all in one.
import { AArrowDown, AArrowUp, Ellipsis, FileCode, Image } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { FONT_SIZES } from "../layout/preferences.ts";
import { setLayout, useLayout } from "../layout/store.ts";
import { useRun } from "../run/store.ts";
import { terminal } from "../terminal/terminal.ts";
import { MenuCheckItem, MenuItem, MenuLabel, MenuSeparator } from "../ui/menu.tsx";
import { savePicture, tellApp, useThemes } from "./app-link.ts";
import { bytesOfKey } from "./keys.ts";

const PRESETS = [
  { columns: 80, rows: 24 },
  { columns: 120, rows: 40 },
] as const;
const KEPT_KEYS = ["Ctrl+W", "Ctrl+N", "Ctrl+T", "Ctrl+Q", "Ctrl+V", "Ctrl+Tab", "F6"] as const;

const useIsRunning = (): boolean => useRun(({ status }) => status === "running");

interface WithDialog {
  readonly openDialog: () => void;
}

export function SizeItems({ openDialog }: WithDialog): ReactElement {
  const size = useLayout((state) => state.terminalSize);
  const fontSize = useLayout((state) => state.terminalFontSize);
  const preset = PRESETS.find(({ columns, rows }) => columns === size?.columns && rows === size.rows);
  const resize = (step: number) => (event: Event) => {
    // The menu stays open for another step.
    event.preventDefault();
    setLayout({ terminalFontSize: fontSize + step });
  };
  return (
    <>
      <MenuLabel>Size</MenuLabel>
      <MenuCheckItem checked={!size} onSelect={() => setLayout({ terminalSize: undefined })}>
        Fit the pane
      </MenuCheckItem>
      {PRESETS.map((each) => (
        <MenuCheckItem key={each.columns} checked={each === preset} onSelect={() => setLayout({ terminalSize: each })}>
          {each.columns}×{each.rows}
        </MenuCheckItem>
      ))}
      <MenuCheckItem checked={!!size && !preset} onSelect={openDialog}>
        Custom…
      </MenuCheckItem>
      <MenuSeparator />
      <MenuLabel>Font size: {fontSize}</MenuLabel>
      <MenuItem icon={<AArrowUp />} disabled={fontSize >= FONT_SIZES.largest} onSelect={resize(1)}>
        Larger
      </MenuItem>
      <MenuItem icon={<AArrowDown />} disabled={fontSize <= FONT_SIZES.smallest} onSelect={resize(-1)}>
        Smaller
      </MenuItem>
    </>
  );
}

export function ThemeItems(): ReactElement {
  const { current, themes } = useThemes();
  const isRunning = useIsRunning();
  useEffect(() => tellApp({ type: "list-themes" }), []);
  const group = (title: string, isOwn: boolean): ReactElement[] => {
    const members = themes.filter((theme) => theme.isOwn === isOwn);
    const items = members.map(({ name, colors }) => (
      <MenuCheckItem
        key={name}
        checked={name === current}
        disabled={!isRunning}
        onSelect={() => tellApp({ type: "set-theme", name })}
      >
        <span className="spacer">{name}</span>
        <span className="theme-swatch">
          {colors.map((background, index) => (
            <span key={index} style={{ background }} />
          ))}
        </span>
      </MenuCheckItem>
    ));
    return items.length > 0 ? [<MenuLabel key="">{title}</MenuLabel>, ...items] : [];
  };
  return (
    <>
      {themes.length === 0 && <MenuItem disabled>The running app's themes show here</MenuItem>}
      {group("This app's themes", true)}
      {group("Built-in themes", false)}
    </>
  );
}

export function KeyItems({ openDialog }: WithDialog): ReactElement {
  const isRunning = useIsRunning();
  return (
    <>
      <MenuLabel>Keys that the browser keeps</MenuLabel>
      {KEPT_KEYS.map((name) => (
        <MenuItem key={name} disabled={!isRunning} onSelect={() => terminal.input(bytesOfKey(name))}>
          <kbd>{name}</kbd>
        </MenuItem>
      ))}
      <MenuItem icon={<Ellipsis />} disabled={!isRunning} onSelect={openDialog}>
        Another key…
      </MenuItem>
    </>
  );
}

export function PictureItems(): ReactElement {
  const isRunning = useIsRunning();
  return (
    <>
      <MenuItem icon={<FileCode />} disabled={!isRunning} onSelect={() => savePicture("svg")}>
        Save as SVG
      </MenuItem>
      <MenuItem icon={<Image />} disabled={!isRunning} onSelect={() => savePicture("png")}>
        Save as PNG
      </MenuItem>
    </>
  );
}
