import type { ReactElement, ReactNode } from "react";
import { openHelp } from "../help/open.ts";
import { useProject } from "../project/workspace.ts";
import { Banner } from "../ui/banner.tsx";
import { Button } from "../ui/button.tsx";
import { findPython } from "./python.ts";

export function PythonPointer({ path }: { readonly path: string }): ReactElement {
  return (
    <Banner
      actions={
        <Button small onClick={() => openHelp("porting")}>
          Open the porting guide
        </Button>
      }
    >
      <b>{path} looks like Python.</b> Cellwork runs TypeScript, and most Textual apps carry over line by line.
    </Banner>
  );
}

export default function PythonBanner(): ReactNode {
  const path = useProject(({ files, activeFile }) => (activeFile.endsWith(".py") ? activeFile : findPython(files)));
  return path && <PythonPointer path={path} />;
}
