import { FileUp, FolderUp } from "lucide-react";
import { type ChangeEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { claimWorkshop } from "../lessons/store.ts";
import { ENTRY_FILE, LIMITS_TEXT } from "../project/files.ts";
import { messageOf } from "../project/notices.ts";
import { openAsNewProject } from "../project/open.ts";
import { useStorageStatus } from "../project/storage-status.ts";
import { count } from "../project/ui/format.ts";
import { useProject } from "../project/workspace.ts";
import { Banner } from "../ui/banner.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { toast } from "../ui/toast.tsx";
import { combine, replacedPaths, withEntry, withoutImport } from "./combine.ts";
import { gatherFiles, type Offer } from "./gather.ts";
import { PythonPointer } from "./python-banner.tsx";
import { type Imported, readOffer } from "./read-offer.ts";
import { closeImport, openImport } from "./request.ts";

const MOST_LEFT_OUT = 20;

function Chooser(): ReactElement {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const chosen = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    openImport(gatherFiles([...(target.files ?? [])]));
    target.value = "";
  };
  return (
    <div className="import-chooser">
      Drop files, a folder or a zip here
      <div>
        <Button icon={<FileUp />} onClick={() => files.current?.click()}>
          Choose files or a zip
        </Button>
        <Button icon={<FolderUp />} onClick={() => folder.current?.click()}>
          Choose a folder
        </Button>
      </div>
      <small className="muted">{LIMITS_TEXT}</small>
      <input ref={files} hidden type="file" multiple onChange={chosen} />
      <input ref={folder} hidden type="file" onChange={chosen} {...{ webkitdirectory: "" }} />
    </div>
  );
}

function Summary({ imported: { files, leftOut, guessed, python } }: { readonly imported: Imported }): ReactElement {
  const current = useProject((state) => state.files);
  const replaced = replacedPaths(current, files).map((path) => path.toLowerCase());
  const paths = Object.keys(files);
  return (
    <>
      {python[0] && <PythonPointer path={python[0]} />}
      {paths.length === 0 && <Banner tone="warning">There are no text files to import.</Banner>}
      {leftOut.length > 0 && (
        <Banner tone="warning">
          {leftOut.slice(0, MOST_LEFT_OUT).map(({ path, reason }) => (
            <div key={path}>
              <b>{path}</b> is left out. {reason}
            </div>
          ))}
          {leftOut.length > MOST_LEFT_OUT && `And ${leftOut.length - MOST_LEFT_OUT} more.`}
        </Banner>
      )}
      {guessed.length > 0 && (
        <Banner>
          Not Unicode, so read as Windows-1252: {guessed.join(", ")}. If letters look wrong, save as UTF-8 and import
          again.
        </Banner>
      )}
      {paths.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <ul className="import-files" aria-label="Files to import" tabIndex={0}>
          {paths.map((path) => (
            <li key={path}>
              <code>{path}</code>
              {replaced.includes(path.toLowerCase()) && <span className="muted">replaces yours if added</span>}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function addToOpenProject({ files: incoming }: Imported): void {
  const { files, replaceFiles, openFile, source } = useProject.getState();
  const replaced = replacedPaths(files, incoming);
  // Without earlier versions to fall back on, a replaced file stays in the project under another name.
  const keepsVersions = source.kind !== "feature" && !useStorageStatus.getState().problem;
  replaceFiles(combine(files, incoming, { keepReplaced: !keepsVersions }), "Before an import");
  openFile(ENTRY_FILE in incoming ? ENTRY_FILE : (Object.keys(incoming)[0] ?? ENTRY_FILE));
  const kept = keepsVersions ? "is under Earlier versions" : "is kept in files marked “(before import)”";
  const note = replaced.length > 0 ? ` What was replaced ${kept}.` : "";
  const { session, files: combined } = useProject.getState();
  const run = (): void => {
    const now = useProject.getState();
    if (now.session === session) replaceFiles(withoutImport(now.files, files, combined), "Before undoing an import");
    else toast("The import went into other files than these, so it cannot be undone here.", { tone: "warning" });
  };
  toast(`Imported ${count(Object.keys(incoming).length, "file")}.${note}`, { action: { label: "Undo", run } });
}

export function ImportDialog({ offer }: { readonly offer: Promise<Offer> | undefined }): ReactElement {
  const [result, setResult] = useState<{ imported?: Imported; error?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    setResult({});
    const read = (given: Offer): Promise<Imported> | undefined => {
      if (!isCurrent) return undefined;
      if (!claimWorkshop(given)) return readOffer(given);
      closeImport();
      return undefined;
    };
    offer?.then(read).then(
      (imported) => isCurrent && setResult({ imported }),
      (error) => isCurrent && setResult({ error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [offer]);

  const { imported, error } = result;
  const hasFiles = imported !== undefined && Object.keys(imported.files).length > 0;
  const isReading = offer !== undefined && !imported && !error;
  const finish = (action: () => void) => (): void => {
    try {
      action();
      closeImport();
    } catch (error) {
      setResult({ imported, error: messageOf(error) });
    }
  };
  const actions = hasFiles && (
    <>
      <Button
        variant={ENTRY_FILE in imported.files ? "default" : "primary"}
        onClick={finish(() => addToOpenProject(imported))}
      >
        Add to this project
      </Button>
      <Button
        variant={ENTRY_FILE in imported.files ? "primary" : "default"}
        onClick={finish(() => openAsNewProject(imported.name, withEntry(imported.files)))}
      >
        Open as a new project
      </Button>
    </>
  );
  return (
    <Dialog
      title={hasFiles ? `Import ${count(Object.keys(imported.files).length, "file")}` : "Import"}
      actions={actions}
      onClose={closeImport}
    >
      <div className="import">
        {error && (
          <Banner tone="danger">
            <b>Nothing was imported.</b> {error}
          </Banner>
        )}
        {imported && <Summary imported={imported} />}
        {isReading && (
          <p className="empty" role="status">
            Reading…
          </p>
        )}
        {!isReading && !hasFiles && <Chooser />}
      </div>
    </Dialog>
  );
}
