import { Moon, PanelBottom, Sun } from "lucide-react";
import type { ReactElement } from "react";
import { setLayout, useLayout } from "../layout/store.ts";
import { IconButton } from "../ui/button.tsx";
import { Toasts } from "../ui/toast.tsx";
import { Slot } from "./slot.tsx";
import { Workbench } from "./workbench.tsx";

function TopBar(): ReactElement {
  const { theme, showTools, isNarrow, presenter } = useLayout();
  const other = theme === "dark" ? "light" : "dark";
  return (
    <header className="top-bar">
      <h1 className="brand">
        <img src="./icon.svg" alt="" width={26} height={26} />
        <span className="wide-only">Cellwork</span>
      </h1>
      <Slot name="toolbar-start" />
      <span className="spacer" />
      <Slot name="toolbar-end" />
      {!isNarrow && !presenter && (
        <IconButton
          label="Tools pane"
          aria-pressed={showTools}
          icon={<PanelBottom />}
          onClick={() => setLayout({ showTools: !showTools })}
        />
      )}
      {!isNarrow && (
        <IconButton
          label={`Switch to the ${other} theme`}
          icon={theme === "dark" ? <Sun /> : <Moon />}
          onClick={() => setLayout({ themeChoice: other })}
        />
      )}
    </header>
  );
}

export function Frame(): ReactElement {
  const embed = useLayout((state) => state.embed);
  return (
    <div className={embed ? "frame embed" : "frame"}>
      {!embed && <TopBar />}
      <Slot name="banner" />
      <Workbench />
      <Slot name="footer" />
      <Slot name="overlay" />
      <Toasts />
    </div>
  );
}
