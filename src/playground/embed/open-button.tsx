import { ExternalLink } from "lucide-react";
import { type ReactElement, useDeferredValue } from "react";
import { useProject } from "../project/workspace.ts";
import { linkTo, shareHash } from "../share/links.ts";

/** Carries the files as the visitor has edited them. */
export default function OpenButton(): ReactElement {
  const project = useDeferredValue(useProject());
  return (
    <a className="button small" href={linkTo(shareHash(project))} target="_blank" rel="noopener">
      <ExternalLink />
      Open in playground
    </a>
  );
}
