import { Camera, Command, Palette, Scaling, SlidersHorizontal } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { useLayout } from "../layout/store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Menu, MenuSeparator } from "../ui/menu.tsx";
import { linkToApp, useThemes } from "./app-link.ts";
import { KeyDialog, SizeDialog } from "./dialogs.tsx";
import { KeyItems, PictureItems, SizeItems, ThemeItems } from "./sections.tsx";
import "./terminal-bar.css";

type DialogName = "size" | "key";

export default function TerminalBar(): ReactElement {
  useEffect(linkToApp, []);
  const size = useLayout((state) => state.terminalSize);
  const theme = useThemes((state) => state.current);
  const [dialog, setDialog] = useState<DialogName>();
  // A dialog opens once its menu has given the focus back, so that it can return the focus there in turn.
  const nextDialog = useRef<DialogName>(undefined);
  const opener = (name: DialogName) => (): void => {
    nextDialog.current = name;
  };
  const onCloseAutoFocus = (): void => {
    const name = nextDialog.current;
    nextDialog.current = undefined;
    if (name) setTimeout(() => setDialog(name));
  };
  const menu = (trigger: ReactElement, items: ReactNode): ReactElement => (
    <Menu align="end" trigger={trigger} onCloseAutoFocus={onCloseAutoFocus}>
      {items}
    </Menu>
  );
  const sizeName = size ? `${size.columns}×${size.rows}` : "Fit";
  const sizes = <SizeItems openDialog={opener("size")} />;
  const keys = <KeyItems openDialog={opener("key")} />;
  return (
    <>
      <span className="terminal-bar-full">
        {menu(
          <Button
            small
            variant="ghost"
            icon={<Scaling />}
            aria-label={`Terminal size: ${sizeName}`}
            title="Terminal size and font size"
          >
            {sizeName}
          </Button>,
          sizes,
        )}
        {menu(
          <Button
            small
            variant="ghost"
            icon={<Palette />}
            aria-label={`App theme: ${theme ?? "none"}`}
            title="App theme"
          >
            {theme && <span className="terminal-bar-theme">{theme}</span>}
          </Button>,
          <ThemeItems />,
        )}
        {menu(<IconButton small label="Send a key" icon={<Command />} />, keys)}
        {menu(<IconButton small label="Save the screen" icon={<Camera />} />, <PictureItems />)}
      </span>
      <span className="terminal-bar-compact">
        {menu(
          <IconButton small label="Terminal options" icon={<SlidersHorizontal />} />,
          <>
            <PictureItems />
            <MenuSeparator />
            {sizes}
            <MenuSeparator />
            {keys}
            <MenuSeparator />
            <ThemeItems />
          </>,
        )}
      </span>
      {dialog === "size" && <SizeDialog onClose={() => setDialog(undefined)} />}
      {dialog === "key" && <KeyDialog onClose={() => setDialog(undefined)} />}
    </>
  );
}
