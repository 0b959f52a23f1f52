import { type EmbedMode, embedQuery } from "../embed/mode.ts";
import { ENTRY_FILE } from "../project/files.ts";
import type { ProjectState } from "../project/workspace.ts";
import { siteAddress } from "./address.ts";
import { encodeLink } from "./codec.ts";

type Shared = Pick<ProjectState, "name" | "files" | "activeFile" | "source">;

/** Some chat apps and mail programs cut longer links. */
export const SAFE_LINK_LENGTH = 2000;

/** An unchanged example is named rather than carried, unless `full` is set. */
export function shareHash({ name, files, activeFile, source }: Shared, full = false): string {
  if (source.kind === "example" && !full) return `example/${source.id}`;
  return encodeLink({ files, name, active: activeFile === ENTRY_FILE ? undefined : activeFile });
}

export function linkTo(hash: string, embed?: EmbedMode): string {
  return `${siteAddress()}${embed ? embedQuery(embed) : ""}#${hash}`;
}

export function markdownFor(name: string, link: string): string {
  return `[${name.replace(/[\\`*_[\]<>&]/g, "\\$&")}](${link.replaceAll("(", "%28").replaceAll(")", "%29")})`;
}

export function iframeFor(name: string, link: string): string {
  const quote = (text: string): string =>
    `"${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;")}"`;
  return `<iframe src=${quote(link)} title=${quote(name)} width="100%" height="480" style="border: 0" loading="lazy" allow="clipboard-write"></iframe>`;
}
