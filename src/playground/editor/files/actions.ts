import { sameFiles, sparePath } from "../../project/files.ts";
import { useProject } from "../../project/store.ts";
import { toast } from "../../ui/toast.tsx";
import { followRename } from "./paths.ts";

/** Renames a file, and mends the imports and `cssPath`s that name it. Throws for a bad name. */
export function renameFile(from: string, to: string): void {
  if (from === to) return;
  useProject.getState().renameFile(from, to);
  const { files, replaceFiles } = useProject.getState();
  const mended = followRename(files, from, to);
  if (!sameFiles(files, mended)) replaceFiles(mended);
}

/** Deletes a file, and offers to undo that. */
export function deleteFile(path: string): void {
  const { files, session } = useProject.getState();
  useProject.getState().deleteFile(path);
  const undo = (): void => {
    const now = useProject.getState();
    try {
      if (now.session !== session)
        throw new Error(`${path} was in another project. Restore it from that project's versions.`);
      now.addFile(path in now.files ? sparePath(path, "restored", now.files) : path, files[path]);
    } catch (error) {
      toast((error as Error).message, { tone: "danger" });
    }
  };
  toast(`Deleted ${path}.`, { action: { label: "Undo", run: undo } });
}
