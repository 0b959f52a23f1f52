import { Copy, Download, Pencil, Trash2 } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { Button, IconButton } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { eraseDeleted } from "../database.ts";
import { downloadFiles } from "../download.ts";
import { deleteProject, type ListedProject, listProjects, renameProject, restoreProject } from "../library.ts";
import { openAsNewProject, openProject } from "../open.ts";
import { isOpen, syncAll } from "../savers.ts";
import { watchStorage } from "../storage-status.ts";
import { count, formatTime } from "./format.ts";
import { NameDialog } from "./name-dialog.tsx";

const SEARCH_FROM = 7;

export function ProjectsDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [projects, setProjects] = useState<ListedProject[]>();
  const [search, setSearch] = useState("");
  const [renaming, setRenaming] = useState<ListedProject>();
  const [isErasing, setErasing] = useState(false);
  useEffect(() => void listProjects().then(setProjects), []);

  const refreshAfter = (change: Promise<void>): Promise<void> => change.then(listProjects).then(setProjects);
  const closeAfter = (_started: unknown): void => onClose();
  const erase = (): void => {
    setErasing(!isErasing);
    if (isErasing) refreshAfter(watchStorage(eraseDeleted(Date.now()).then(syncAll)));
  };
  const found = projects?.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase())) ?? [];
  const kept = found.filter(({ deletedAt }) => deletedAt === undefined);
  const deleted = projects?.filter(({ deletedAt }) => deletedAt !== undefined) ?? [];

  return (
    <Dialog title="Your projects" description="They are stored in this browser only." onClose={onClose}>
      {projects && projects.length >= SEARCH_FROM && (
        <input
          className="input project-search"
          type="search"
          aria-label="Search projects"
          placeholder="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      {projects && kept.length === 0 && (
        <p className="empty">
          {search ? "No project has that name." : "No projects yet. Edit an example and it becomes one."}
        </p>
      )}
      <ul className="project-list" aria-label="Projects">
        {kept.map((project) => (
          <li key={project.id}>
            <button
              type="button"
              className="project-row"
              onClick={() => closeAfter(isOpen(project.id) || openProject(project.id))}
            >
              <b>
                {project.name} {isOpen(project.id) && <span className="badge">Open</span>}
              </b>
              <small>
                {count(Object.keys(project.files).length, "file")} · edited {formatTime(project.updatedAt)}
              </small>
            </button>
            <IconButton label={`Rename ${project.name}`} icon={<Pencil />} onClick={() => setRenaming(project)} />
            <IconButton
              label={`Duplicate ${project.name}`}
              icon={<Copy />}
              onClick={() => closeAfter(openAsNewProject(`${project.name} copy`, project.files))}
            />
            <IconButton label={`Download ${project.name}`} icon={<Download />} onClick={() => downloadFiles(project)} />
            <IconButton
              label={`Delete ${project.name}`}
              icon={<Trash2 />}
              onClick={() => refreshAfter(deleteProject(project))}
            />
          </li>
        ))}
      </ul>
      {deleted.length > 0 && (
        <>
          <div className="project-heading">
            <h3>
              Recently deleted <span className="muted">· kept for 30 days</span>
            </h3>
            <Button small variant={isErasing ? "danger" : "ghost"} onClick={erase} onBlur={() => setErasing(false)}>
              {isErasing ? `Erase ${count(deleted.length, "project")} for good` : "Erase now"}
            </Button>
          </div>
          <ul className="project-list" aria-label="Recently deleted">
            {deleted.map(({ id, name, deletedAt = 0 }) => (
              <li key={id}>
                <div className="project-row">
                  <b>{name}</b>
                  <small>Deleted {formatTime(deletedAt)}</small>
                </div>
                <Button small aria-label={`Restore ${name}`} onClick={() => refreshAfter(restoreProject(id))}>
                  Restore
                </Button>
              </li>
            ))}
          </ul>
        </>
      )}
      {renaming && (
        <NameDialog
          title="Rename project"
          action="Rename"
          name={renaming.name}
          onClose={() => setRenaming(undefined)}
          onSubmit={(name) => refreshAfter(renameProject(renaming.id, name))}
        />
      )}
    </Dialog>
  );
}
