import { Download, ExternalLink, Play, RotateCcw, Square } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Banner, type Tone } from "../ui/banner.tsx";
import { Button } from "../ui/button.tsx";
import { download } from "../ui/download.ts";
import { restart, stop } from "./runner.ts";
import { useRun } from "./store.ts";

function Notice({
  tone,
  title,
  text,
  children,
}: {
  tone?: Tone;
  title: string;
  text: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="notice-backdrop">
      <div className="notice" data-tone={tone} role="alert">
        <h2>{title}</h2>
        <p>{text}</p>
        {children}
      </div>
    </div>
  );
}

/** Says why the app is not running, over the terminal, and offers the way on. */
export function RunNotice(): ReactElement | null {
  const status = useRun((state) => state.status);
  const exitValue = useRun((state) => state.exitValue);
  const again = (
    <Button variant="primary" icon={<RotateCcw />} onClick={restart}>
      Restart the app
    </Button>
  );
  if (status === "hung") {
    return (
      <Notice
        tone="danger"
        title="The app is not responding"
        text="It may be in an endless loop, or out of memory. Wait, end it, or mend the code: the next edit runs."
      >
        <Button variant="danger" icon={<Square />} onClick={stop}>
          Stop the app
        </Button>
      </Notice>
    );
  }
  if (status === "held") {
    return (
      <Notice
        tone="warning"
        title="Opened without running"
        text="A tab crashed or was closed by force while this code ran. Edit the code, or run it as it is."
      >
        <Button variant="primary" icon={<Play />} onClick={restart}>
          Run anyway
        </Button>
      </Notice>
    );
  }
  if (status === "stopped") {
    return (
      <Notice title="The app was stopped" text="Edit the code or restart it to run again.">
        {again}
      </Notice>
    );
  }
  if (status !== "exited") return null;
  return (
    <Notice
      title="The app has exited"
      text={exitValue === undefined ? "It ended without a result." : `Its result: ${exitValue}`}
    >
      {again}
    </Notice>
  );
}

export function OfferBanner(): ReactElement | null {
  const offer = useRun((state) => state.offer);
  if (!offer) return null;
  const close = (): void => useRun.setState({ offer: undefined });
  if (offer.kind === "file") {
    const save = (): void => {
      download(offer.name, offer.text);
      close();
    };
    const button = (
      <Button small variant="primary" icon={<Download />} onClick={save}>
        Download
      </Button>
    );
    return (
      <Banner actions={button} onDismiss={close}>
        The app offers the file <strong>{offer.name}</strong>
      </Banner>
    );
  }
  const open = (
    <a className="button primary small" href={offer.address} target="_blank" rel="noopener noreferrer" onClick={close}>
      <ExternalLink /> Open link
    </a>
  );
  return (
    <Banner actions={open} onDismiss={close}>
      The app wants to open a page of <strong>{new URL(offer.address).host}</strong>
      <code className="excerpt">{offer.address}</code>
    </Banner>
  );
}
