import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { Banner } from "../../ui/banner.tsx";
import { Button } from "../../ui/button.tsx";
import { downloadFiles } from "../download.ts";
import { showNotice, useNotice } from "../notices.ts";
import { isOpen, syncAll, unsavedProjects } from "../savers.ts";
import { type StorageProblem, useStorageStatus } from "../storage-status.ts";
import { useProject } from "../workspace.ts";

const CAUSES: Record<StorageProblem, string> = {
  full: "This browser’s storage is full. Erase deleted projects or free some disk space.",
  blocked: "This browser has blocked storage for the site.",
  hanging: "This browser’s storage is not answering.",
  newer: "A newer version of Cellwork has updated this browser’s storage. Reload the page.",
};

function downloadUnsaved(): void {
  downloadFiles(useProject.getState());
  for (const saver of unsavedProjects()) if (!isOpen(saver.id)) downloadFiles(saver);
}

export default function Banners(): ReactElement {
  const problem = useStorageStatus((state) => state.problem);
  const notice = useNotice((state) => state.notice);
  const storageActions = (
    <>
      {problem === "full" && (
        <Button small onClick={syncAll}>
          Try again
        </Button>
      )}
      <Button small icon={<Download />} onClick={downloadUnsaved}>
        Download my work
      </Button>
    </>
  );
  return (
    <>
      {problem && (
        <Banner tone="warning" actions={storageActions}>
          <b>Your edits are not being saved.</b> {CAUSES[problem]} Download your work before you leave.
        </Banner>
      )}
      {notice && (
        <Banner
          tone={notice.tone}
          actions={
            notice.action && (
              <Button small onClick={notice.action.run}>
                {notice.action.label}
              </Button>
            )
          }
          onDismiss={() => showNotice(undefined)}
        >
          <b>{notice.title}</b> {notice.text}
        </Banner>
      )}
    </>
  );
}
