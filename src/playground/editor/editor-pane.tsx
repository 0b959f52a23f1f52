import { Ellipsis, FilePlus, FolderTree, Pencil, SquareTerminal, Trash2, WandSparkles } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { ENTRY_FILE, useProject } from "../project/store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Menu, MenuItem, MenuSeparator } from "../ui/menu.tsx";
import { deleteFile } from "./files/actions.ts";
import { FileList } from "./files/file-list.tsx";
import { FileTabs, MOST_TABS } from "./files/file-tabs.tsx";
import { NameForm } from "./files/name-form.tsx";
import { sortPaths } from "./files/paths.ts";
import { ProjectEditor, useEditorStatus } from "./monaco/project-editor.ts";
import { StatusLine } from "./status-line.tsx";
import "./editor.css";

interface FileMenuProps {
  readonly path: string;
  readonly onRename: () => void;
  readonly onCommand: (action: string) => void;
}

function FileMenu({ path, onRename, onCommand }: FileMenuProps): ReactElement {
  // A choice acts once the menu has closed; until then the menu would take the focus back.
  const chosen = useRef<() => void>(undefined);
  const choose = (act: () => void) => (): void => {
    chosen.current = act;
  };
  const afterClose = (event: Event): void => {
    if (chosen.current) event.preventDefault();
    chosen.current?.();
    chosen.current = undefined;
  };
  const fixed = { disabled: path === ENTRY_FILE, description: path === ENTRY_FILE ? "The app starts here" : undefined };
  return (
    <Menu align="end" trigger={<IconButton label="File actions" icon={<Ellipsis />} />} onCloseAutoFocus={afterClose}>
      <MenuItem icon={<WandSparkles />} onSelect={choose(() => onCommand("editor.action.formatDocument"))}>
        Format
      </MenuItem>
      <MenuItem icon={<SquareTerminal />} onSelect={choose(() => onCommand("editor.action.quickCommand"))}>
        Editor commands…
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={<Pencil />} {...fixed} onSelect={choose(onRename)}>
        Rename or move…
      </MenuItem>
      <MenuItem icon={<Trash2 />} danger {...fixed} onSelect={() => deleteFile(path)}>
        Delete
      </MenuItem>
    </Menu>
  );
}

/** The project's files and the code editor. It fills its parent. */
export default function EditorPane(): ReactElement {
  const session = useProject((state) => state.session);
  const active = useProject((state) => state.activeFile);
  const readOnly = useProject((state) => state.readOnly);
  const paths = sortPaths(useProject(useShallow((state) => Object.keys(state.files))));
  const faulty = useEditorStatus(useShallow(({ errors }) => new Set(errors.map(({ file }) => file))));
  const libraryFile = useEditorStatus((state) => state.libraryFile);
  const [listChoice, setListChoice] = useState<boolean>();
  const [naming, setNaming] = useState<{ readonly session: number; readonly path?: string }>();
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<ProjectEditor>(undefined);

  useEffect(() => {
    const created = new ProjectEditor(host.current as HTMLElement);
    editor.current = created;
    return () => created.dispose();
  }, []);

  const showsList = listChoice ?? paths.length > MOST_TABS;
  const files = { paths, active, faulty, onOpen: useProject.getState().openFile };
  const backToCode = (): void => {
    setNaming(undefined);
    editor.current?.showActiveFile();
    editor.current?.focus();
  };

  return (
    <div className="editor-pane">
      <div className="bar">
        <IconButton
          label="All files"
          icon={<FolderTree />}
          aria-pressed={showsList}
          onClick={() => setListChoice(!showsList)}
        />
        <FileTabs key={session} {...files} />
        {!readOnly && (
          <>
            <IconButton label="New file" icon={<FilePlus />} onClick={() => setNaming({ session })} />
            <span className="spacer" />
            <FileMenu
              path={active}
              onRename={() => setNaming({ session, path: active })}
              onCommand={(action) => editor.current?.run(action)}
            />
          </>
        )}
      </div>
      {naming?.session === session && <NameForm key={naming.path} renaming={naming.path} onClose={backToCode} />}
      {libraryFile && (
        <div className="bar editor-library">
          <span>{libraryFile} (read-only)</span>
          <Button small onClick={backToCode}>
            Back to {active}
          </Button>
        </div>
      )}
      <div className="editor-body">
        {showsList && <FileList key={session} {...files} />}
        <div ref={host} className="editor-host" />
      </div>
      <StatusLine />
    </div>
  );
}
