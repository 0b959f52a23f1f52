import { ChevronDown, ChevronRight, File } from "lucide-react";
import { type ReactElement, useState } from "react";
import { moveFocusByArrows } from "./arrow-keys.ts";
import { type FileRow, fileRows } from "./paths.ts";

interface FileListProps {
  readonly paths: readonly string[];
  readonly active: string;
  readonly faulty: ReadonlySet<string>;
  readonly onOpen: (path: string) => void;
}

/** Every file, in folders, with a filter. The arrow keys move through it. */
export function FileList({ paths, active, faulty, onOpen }: FileListProps): ReactElement {
  const [filter, setFilter] = useState("");
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const rows = fileRows(paths, filter, collapsed);
  const tabStop = rows.find(({ path }) => path === active) ?? rows[0];
  const isOpen = (path: string): boolean => filter !== "" || !collapsed.has(path);

  const choose = (row: FileRow | undefined): void => {
    if (!row) return;
    if (!row.isFolder) onOpen(row.path);
    else if (collapsed.has(row.path)) setCollapsed(new Set([...collapsed].filter((path) => path !== row.path)));
    else setCollapsed(new Set([...collapsed, row.path]));
  };

  return (
    <nav className="file-list" aria-label="All files" onKeyDown={moveFocusByArrows}>
      <input
        className="input"
        type="search"
        aria-label="Find a file"
        placeholder="Find a file"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
        onKeyDown={({ key }) => key === "Enter" && choose(rows.find(({ isFolder }) => !isFolder))}
      />
      <div className="file-rows">
        {rows.map((row) => (
          <button
            key={row.path}
            type="button"
            title={row.path}
            className={faulty.has(row.path) ? "file-faulty" : undefined}
            style={{ paddingLeft: 8 + row.depth * 12 }}
            tabIndex={row === tabStop ? 0 : -1}
            aria-current={row.path === active}
            aria-expanded={row.isFolder ? isOpen(row.path) : undefined}
            onClick={() => choose(row)}
          >
            {!row.isFolder ? <File /> : isOpen(row.path) ? <ChevronDown /> : <ChevronRight />}
            <span>{row.name}</span>
          </button>
        ))}
        {rows.length === 0 && <p className="empty">No file matches.</p>}
      </div>
    </nav>
  );
}
