import { Check, Copy } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import type { EmbedMode } from "../embed/mode.ts";
import { limitProblem } from "../project/files.ts";
import { useProject } from "../project/workspace.ts";
import { Banner } from "../ui/banner.tsx";
import { Button, Switch } from "../ui/button.tsx";
import { copyText } from "../ui/clipboard.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { iframeFor, linkTo, markdownFor, SAFE_LINK_LENGTH, shareHash } from "./links.ts";
import { QrCode } from "./qr-code.tsx";
import "./share.css";

const FORMS = [
  { id: "link", title: "Link" },
  { id: "markdown", title: "Markdown" },
  { id: "embed", title: "Embed" },
  { id: "qr", title: "QR code" },
] as const;
type Form = (typeof FORMS)[number]["id"];

const FIELD_LABELS = { link: "Link", markdown: "Markdown", embed: "Embed code" };
const ONLY_HERE = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function ShareDialog({
  copied,
  onClose,
}: {
  readonly copied: boolean;
  readonly onClose: () => void;
}): ReactElement {
  const [project] = useState(useProject.getState);
  const [form, setForm] = useState<Form>("link");
  const [full, setFull] = useState(false);
  const [embed, setEmbed] = useState<EmbedMode>({ editor: true, readOnly: false });
  const hash = useMemo(() => shareHash(project, full), [project, full]);
  const link = linkTo(hash);
  const [lastCopy, setLastCopy] = useState({ text: link, worked: copied });
  const texts = {
    link,
    qr: link,
    markdown: markdownFor(project.name, link),
    embed: iframeFor(project.name, linkTo(hash, embed)),
  };
  const text = texts[form];
  const isCopied = lastCopy.worked && lastCopy.text === text;
  const tooLarge = limitProblem(project.files);

  const description =
    project.source.kind === "example" && !full
      ? "This example is unchanged, so a short link names it."
      : "The link carries the files as they are now. Nothing is uploaded.";
  return (
    <Dialog title={`Share “${project.name}”`} description={description} onClose={onClose}>
      <div className="share">
        <Tabs label="Ways to share" tabs={FORMS} active={form} onSelect={setForm} />
        {form === "qr" ? (
          <QrCode text={link} />
        ) : (
          <div className="share-copy">
            <textarea
              className="input"
              aria-label={FIELD_LABELS[form]}
              readOnly
              rows={3}
              value={text}
              onFocus={(event) => event.target.select()}
            />
            <Button
              variant="primary"
              icon={isCopied ? <Check /> : <Copy />}
              onClick={async () => setLastCopy({ text, worked: await copyText(text) })}
            >
              Copy
            </Button>
          </div>
        )}
        {form === "embed" && (
          <div>
            <Switch checked={embed.editor} onChange={(editor) => setEmbed({ ...embed, editor })}>
              Show the editor
            </Switch>
            <Switch
              checked={embed.readOnly}
              disabled={!embed.editor}
              onChange={(readOnly) => setEmbed({ ...embed, readOnly })}
            >
              Read-only
            </Switch>
          </div>
        )}
        <div className="share-facts">
          <span role="status" data-copied={isCopied}>
            {isCopied && "Copied to the clipboard."}
            {!lastCopy.worked && "The browser did not allow copying. Select the text and copy it."}
          </span>
          <span className="muted">{link.length.toLocaleString("en")} characters</span>
        </div>
        {project.source.kind === "example" && (
          <div>
            <Switch checked={full} onChange={setFull}>
              Put the files in the link
            </Switch>
          </div>
        )}
        {tooLarge && <Banner tone="danger">This link will not open. {tooLarge}</Banner>}
        {!tooLarge && link.length > SAFE_LINK_LENGTH && (
          <Banner tone="warning">
            This link is longer than 2,000 characters, and some chat and mail apps cut such links. If it does not arrive
            whole, download the files and send the zip.
          </Banner>
        )}
        {ONLY_HERE.test(location.hostname) && (
          <p className="muted">The playground runs on this computer, so the link opens only here.</p>
        )}
      </div>
    </Dialog>
  );
}
