import { Share2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useProject } from "../project/workspace.ts";
import { Button } from "../ui/button.tsx";
import { copyText } from "../ui/clipboard.ts";
import { linkTo, shareHash } from "./links.ts";
import { ShareDialog } from "./share-dialog.tsx";

export default function ShareButton(): ReactElement {
  const [shown, setShown] = useState<{ copied: boolean }>();
  // The codec is loaded already, because browsers allow copying only straight after a click.
  const share = async (): Promise<void> =>
    setShown({ copied: await copyText(linkTo(shareHash(useProject.getState()))) });
  return (
    <>
      <Button variant="primary" icon={<Share2 />} onClick={share}>
        Share
      </Button>
      {shown && <ShareDialog copied={shown.copied} onClose={() => setShown(undefined)} />}
    </>
  );
}
