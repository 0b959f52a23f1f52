// What the learner's and the teacher's panels have in common.
import { Download, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { navigate } from "../../project/router.ts";
import { Banner } from "../../ui/banner.tsx";
import { Button, IconButton } from "../../ui/button.tsx";
import { downloadWork } from "../learn/actions.ts";
import { useRecords } from "../storage/records.ts";
import "./lessons.css";

export function LeaveButton(): ReactElement {
  return <IconButton label="Back to the playground" icon={<X />} onClick={() => navigate("")} />;
}

export function StorageWarning(): ReactNode {
  const isUnsaved = useRecords((state) => state.isUnsaved);
  const action = (
    <Button small icon={<Download />} onClick={downloadWork}>
      Download all my work
    </Button>
  );
  return (
    isUnsaved && (
      <Banner tone="warning" actions={action}>
        <b>Your lessons are not being saved.</b> This browser’s storage is blocked or full, so they last only until this
        page closes.
      </Banner>
    )
  );
}

/** A task comes at the end of its text, so it is the end that stays in view when results take some of the room. */
function keepEndInView(element: HTMLElement): () => void {
  let height = element.clientHeight;
  const observer = new ResizeObserver(() => {
    if (element.scrollTop > 0) element.scrollTop += Math.max(0, height - element.clientHeight);
    height = element.clientHeight;
  });
  observer.observe(element);
  return () => observer.disconnect();
}

/** A part of a panel that scrolls, which the keyboard must be able to reach. */
export function Scroller(props: {
  readonly label: string;
  readonly className: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section ref={keepEndInView} className={props.className} aria-label={props.label} tabIndex={0}>
      {props.children}
    </section>
  );
}
