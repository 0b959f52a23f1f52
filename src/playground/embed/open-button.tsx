import { ExternalLink } from "lucide-react";
import { type ReactElement, useDeferredValue } from "react";
import { useProject } from "../project/workspace.ts";
import { linkTo, shareHash } from "../share/links.ts";
import "./embed.css";

/** Carries the files as the visitor has edited them. */
export default function OpenButton(): ReactElement {
  const project = useDeferredValue(useProject());
  return (
    <a
      className="button small open-button"
      title="Open in playground"
      href={linkTo(shareHash(project))}
      aria-label="Open in playground"
      target="_blank"
      rel="noopener"
    >
      <ExternalLink />
      <span>
        Open<span className="open-button-where"> in playground</span>
      </span>
    </a>
  );
}
