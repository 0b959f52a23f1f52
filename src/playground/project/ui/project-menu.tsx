import { ChevronDown, Copy, Download, FilePlus, FolderOpen, History, Pencil, Trash2, Upload } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { openImport } from "../../import/request.ts";
import { Button } from "../../ui/button.tsx";
import { Menu, MenuItem, MenuSeparator } from "../../ui/menu.tsx";
import { downloadFiles } from "../download.ts";
import { deleteProject, renameProject } from "../library.ts";
import { openAsNewProject } from "../open.ts";
import { STARTER_FILES } from "../starter.ts";
import { useStorageStatus } from "../storage-status.ts";
import { useProject } from "../workspace.ts";
import { NameDialog } from "./name-dialog.tsx";
import { ProjectsDialog } from "./projects-dialog.tsx";
import { VersionsDialog } from "./versions-dialog.tsx";
import "./project.css";

type DialogName = "new" | "rename" | "projects" | "versions";

const SOURCE_LABELS = { none: "", example: "Example", link: "From a link", feature: "", project: "Saved" };

export default function ProjectMenu(): ReactElement {
  const name = useProject((state) => state.name);
  const source = useProject((state) => state.source);
  const problem = useStorageStatus((state) => state.problem);
  const [dialog, setDialog] = useState<DialogName>();
  const trigger = useRef<HTMLButtonElement>(null);
  const chosen = useRef<() => void>(undefined);
  const id = source.kind === "project" ? source.id : undefined;
  const files = (): Record<string, string> => useProject.getState().files;
  const close = (): void => setDialog(undefined);

  useEffect(() => {
    document.title = name ? `${name} · Cellwork playground` : "Cellwork playground";
  }, [name]);

  // A dialog opens once the menu has closed, so that it gives the focus back to the menu's button.
  const afterClose = (action: () => void) => (): void => {
    chosen.current = action;
  };
  const onClosed = (event: Event): void => {
    if (!chosen.current) return;
    event.preventDefault();
    trigger.current?.focus();
    chosen.current();
    chosen.current = undefined;
  };
  const show = (which: DialogName): (() => void) => afterClose(() => setDialog(which));

  const button = (
    <Button
      ref={trigger}
      variant="ghost"
      className="project-button"
      aria-label={`Project: ${name}`}
      icon={<FolderOpen />}
    >
      <span className="project-name">{name}</span>
      <span className="project-state">{id && problem ? "Not saved" : SOURCE_LABELS[source.kind]}</span>
      <ChevronDown />
    </Button>
  );
  return (
    <>
      <Menu trigger={button} onCloseAutoFocus={onClosed}>
        <MenuItem icon={<FilePlus />} onSelect={show("new")}>
          New project…
        </MenuItem>
        <MenuItem icon={<FolderOpen />} onSelect={show("projects")}>
          Your projects…
        </MenuItem>
        <MenuItem icon={<Upload />} onSelect={afterClose(() => openImport())}>
          Import…
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={<Pencil />} disabled={source.kind === "feature"} onSelect={show("rename")}>
          Rename…
        </MenuItem>
        <MenuItem icon={<Copy />} onSelect={() => openAsNewProject(id ? `${name} copy` : name, files())}>
          {id ? "Duplicate" : "Save as a project"}
        </MenuItem>
        <MenuItem icon={<History />} disabled={!id} onSelect={show("versions")}>
          Earlier versions…
        </MenuItem>
        <MenuItem icon={<Download />} onSelect={() => downloadFiles(useProject.getState())}>
          Download the files
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={<Trash2 />} danger disabled={!id} onSelect={() => id && deleteProject({ id, name })}>
          Delete
        </MenuItem>
      </Menu>
      {dialog === "new" && (
        <NameDialog
          title="New project"
          action="Create"
          name="My app"
          onClose={close}
          onSubmit={(next) => openAsNewProject(next, STARTER_FILES)}
        />
      )}
      {dialog === "rename" && (
        <NameDialog
          title="Rename project"
          action="Rename"
          name={name}
          onClose={close}
          onSubmit={(next) => (id ? renameProject(id, next) : openAsNewProject(next, files()))}
        />
      )}
      {dialog === "projects" && <ProjectsDialog onClose={close} />}
      {dialog === "versions" && id && <VersionsDialog id={id} onClose={close} />}
    </>
  );
}
