import { Check, Copy, Download } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { downloadFiles } from "../../project/download.ts";
import { linkTo, SAFE_LINK_LENGTH } from "../../share/links.ts";
import { Banner } from "../../ui/banner.tsx";
import { Button } from "../../ui/button.tsx";
import { copyText } from "../../ui/clipboard.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { toLink } from "../format/transport.ts";
import { describeProblem } from "../format/workshop.ts";
import type { Folder } from "../storage/shelf.ts";
import { useVerification, verdictOn } from "./verify.ts";

function LinkField({ link }: { readonly link: string }): ReactElement {
  const [isCopied, setCopied] = useState<boolean>();
  return (
    <>
      <div className="title-form">
        <input
          className="input"
          aria-label="Link to the workshop"
          readOnly
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <Button
          variant="primary"
          icon={isCopied ? <Check /> : <Copy />}
          onClick={async () => setCopied(await copyText(link))}
        >
          Copy
        </Button>
      </div>
      <p className="muted" role="status">
        {isCopied && "Copied. "}
        {isCopied === false && "The browser did not allow copying. Select the link and copy it. "}
        The link carries all the lessons, in {link.length.toLocaleString("en")} characters.
        {link.length > SAFE_LINK_LENGTH &&
          " Some chat and mail apps cut links this long: put it on a page, or send the zip."}
      </p>
    </>
  );
}

/** Browsers refuse longer addresses. */
const LONGEST_LINK = 1_000_000;

export function HandOutDialog({
  folder,
  onClose,
}: {
  readonly folder: Folder;
  readonly onClose: () => void;
}): ReactElement {
  const { files, workshop, problems } = folder;
  const payload = useMemo(() => toLink(files), [files]);
  const verdicts = useVerification((state) => state.verdicts);
  const found = workshop.lessons.map((lesson) => verdictOn(verdicts, lesson));
  const faulty = found.find((verdict) => verdict?.fault);
  const name = workshop.id || "workshop";
  return (
    <Dialog
      title={`Hand out “${workshop.title}”`}
      description="Nothing is uploaded. You can hand it out again after a change: learners keep their work."
      onClose={onClose}
    >
      <div className="workshop-dialog">
        {problems[0] && <Banner tone="danger">Learners cannot open it yet. {describeProblem(problems[0])}</Banner>}
        {faulty && (
          <Banner tone="warning">
            “{faulty.lesson.title}”: {faulty.fault}
          </Banner>
        )}
        {!faulty && found.includes(undefined) && (
          <Banner>Not every lesson has been verified since its last change.</Banner>
        )}
        <h3>As a link</h3>
        {payload && payload.length <= LONGEST_LINK ? (
          <LinkField link={linkTo(`lessons/${payload}`)} />
        ) : (
          <p className="muted">This workshop is too large for a link.</p>
        )}
        <h3>As a zip</h3>
        <p className="muted">Learners open it under Learn, then Workshops. It is your backup too.</p>
        <Button icon={<Download />} onClick={() => downloadFiles({ name, files })}>
          Download the zip
        </Button>
        <h3>From your computer</h3>
        <p className="muted">Unzip it and serve the folder to your classroom’s network:</p>
        <code>cellwork playground --host 0.0.0.0 --workshop {name}</code>
      </div>
    </Dialog>
  );
}
