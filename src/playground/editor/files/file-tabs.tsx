import { type ReactElement, useEffect, useRef, useState } from "react";
import { Tabs } from "../../ui/tabs.tsx";

/** A project with more files than this gets tabs for the last ones opened, and the file list for the rest. */
export const MOST_TABS = 8;

interface FileTabsProps {
  readonly paths: readonly string[];
  readonly active: string;
  readonly faulty: ReadonlySet<string>;
  readonly onOpen: (path: string) => void;
}

export function FileTabs({ paths, active, faulty, onOpen }: FileTabsProps): ReactElement {
  const [recent, setRecent] = useState<readonly string[]>([]);
  const element = useRef<HTMLDivElement>(null);
  if (recent[0] !== active) setRecent([active, ...recent.filter((path) => path !== active)].slice(0, MOST_TABS));

  // Not scrollIntoView, which would also scroll a page that embeds the playground.
  useEffect(() => {
    const tab = element.current?.querySelector<HTMLElement>('[aria-selected="true"]');
    const row = tab?.parentElement;
    if (!tab || !row) return;
    const [inner, outer] = [tab.getBoundingClientRect(), row.getBoundingClientRect()];
    row.scrollLeft += Math.min(0, inner.left - outer.left) || Math.max(0, inner.right - outer.right);
  }, [active]);

  const tabs = paths
    .filter((path) => paths.length <= MOST_TABS || recent.includes(path))
    .map((path) => ({ id: path, title: <span className={faulty.has(path) ? "file-faulty" : undefined}>{path}</span> }));
  return (
    <div ref={element} className="file-tabs">
      <Tabs label="Files" tabs={tabs} active={active} onSelect={onOpen} />
    </div>
  );
}
