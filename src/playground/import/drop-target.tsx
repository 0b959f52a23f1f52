import { Upload } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { gatherEntries, gatherFiles } from "./gather.ts";
import { ImportDialog } from "./import-dialog.tsx";
import { openImport, useImport } from "./request.ts";
import "./import.css";

function receive(transfer: DataTransfer): void {
  // Both lists are emptied when the event ends.
  const files = [...transfer.files];
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  openImport(entries.some((entry) => entry.isDirectory) ? gatherEntries(entries) : gatherFiles(files));
}

/** Takes files dropped anywhere on the page, before the editor or the browser can. */
export default function DropTarget(): ReactElement {
  const request = useImport((state) => state.request);
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    let depth = 0;
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "dragenter") depth++;
      if (event.type === "dragleave") depth = Math.max(0, depth - 1);
      if (event.type === "drop") {
        depth = 0;
        receive(event.dataTransfer);
      }
      setOver(depth > 0);
    };
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const)
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <>
      {isOver && (
        <div className="drop-cover">
          <Upload />
          Drop files, a folder or a zip to import them
        </div>
      )}
      {request && <ImportDialog offer={request.offer} />}
    </>
  );
}
