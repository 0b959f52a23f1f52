import { structuredPatch } from "diff";
import { type ReactElement, useEffect, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { toast } from "../../ui/toast.tsx";
import { readVersions, type Version } from "../database.ts";
import { copyFiles } from "../files.ts";
import { type Change, changesBetween } from "../merge.ts";
import { openAsNewProject } from "../open.ts";
import { watchStorage } from "../storage-status.ts";
import { useProject } from "../workspace.ts";
import { formatTime } from "./format.ts";

const MOST_LINES = 300;

function FileChange({ path, before, after }: Change): ReactElement {
  const patch = structuredPatch(path, path, before ?? "", after ?? "", "", "", { context: 2, maxEditLength: 2000 });
  const lines = patch?.hunks.flatMap((hunk) => [`@ line ${hunk.oldStart}`, ...hunk.lines]) ?? [
    "@ too many changes to list",
  ];
  const shown = lines.filter((line) => !line.startsWith("\\")).slice(0, MOST_LINES);
  return (
    <>
      <h3>
        {path} <span className="muted">{before === null ? "comes back" : after === null ? "is removed" : ""}</span>
      </h3>
      <pre>
        {shown.map((line, index) => (
          <div key={index} data-mark={line[0]}>
            {line.slice(0, 400)}
          </div>
        ))}
        {lines.length > MOST_LINES && "…"}
      </pre>
    </>
  );
}

export function VersionsDialog({ id, onClose }: { readonly id: string; readonly onClose: () => void }): ReactElement {
  const { files, name, replaceFiles, saved } = useProject();
  const [versions, setVersions] = useState<Version[]>();
  const [chosen, setChosen] = useState<Version>();
  useEffect(
    () =>
      void watchStorage(
        saved()
          .then(() => readVersions(id))
          .then(setVersions),
      ),
    [id, saved],
  );
  const version = chosen ?? versions?.[0];
  const changes = version ? changesBetween(files, copyFiles(version.files)) : [];

  const actions = version && (
    <>
      <Button
        onClick={() => {
          onClose();
          openAsNewProject(`${name} copy`, version.files);
        }}
      >
        Open as a copy
      </Button>
      <Button
        variant="primary"
        disabled={changes.length === 0}
        onClick={() => {
          onClose();
          replaceFiles(version.files, "Before restoring a version");
          toast("Restored. What you had before is now an earlier version.");
        }}
      >
        Restore this version
      </Button>
    </>
  );
  const description = "A version is kept every few minutes while you edit, and before anything is deleted or replaced.";
  return (
    <Dialog
      wide={Boolean(version)}
      title="Earlier versions"
      description={description}
      actions={actions}
      onClose={onClose}
    >
      {versions?.length === 0 && <p className="empty">No earlier versions yet.</p>}
      {version && (
        <div className="versions">
          <ul className="project-list" aria-label="Versions">
            {versions?.map((each, index) => (
              <li key={index}>
                <button
                  type="button"
                  className="project-row"
                  aria-pressed={each === version}
                  onClick={() => setChosen(each)}
                >
                  <b>{each.label}</b>
                  <small>{formatTime(each.savedAt)}</small>
                </button>
              </li>
            ))}
          </ul>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
          <section className="version-changes" aria-label="What restoring changes" tabIndex={0}>
            <p className="muted">
              {changes.length === 0 ? "This version is the same as your files." : "Restoring makes these changes:"}
            </p>
            {changes.map((change) => (
              <FileChange key={change.path} {...change} />
            ))}
          </section>
        </div>
      )}
    </Dialog>
  );
}
