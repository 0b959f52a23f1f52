import { FileArchive, FolderUp, GraduationCap, History, Pencil, Trash2 } from "lucide-react";
import { type ChangeEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { gatherFiles, type Offer } from "../../import/gather.ts";
import { messageOf } from "../../project/notices.ts";
import { navigate } from "../../project/router.ts";
import { count, formatTime } from "../../project/ui/format.ts";
import { Banner } from "../../ui/banner.tsx";
import { Button, IconButton } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Menu, MenuItem, MenuLabel } from "../../ui/menu.tsx";
import { newWorkshop } from "../format/edit.ts";
import { fromOffer } from "../format/transport.ts";
import { describeProblem } from "../format/workshop.ts";
import { receiveCourse, switchToIssue } from "../learn/courses.ts";
import { loadIssues } from "../storage/issues.ts";
import { useRecords } from "../storage/records.ts";
import {
  type Folder,
  keepOpened,
  keepWritten,
  listFolders,
  removeFolder,
  replacedIssues,
  type Shelf,
  toFolder,
} from "../storage/shelf.ts";
import { readProgress } from "../storage/work.ts";
import { useLessons } from "../store.ts";
import { startWriting } from "../teach/actions.ts";
import { Title } from "./title.tsx";
import { TitleForm } from "./title-form.tsx";
import "./lessons.css";

interface Arrival extends Folder {
  readonly leftOut: readonly string[];
}

const MOST_LISTED = 8;

const close = (): void => useLessons.setState({ dialog: undefined });

function leaveFor(go: () => unknown): void {
  close();
  go();
}

function ArrivalDialog({
  arrival: { files, workshop, problems, leftOut },
}: {
  readonly arrival: Arrival;
}): ReactElement {
  const start = async (): Promise<void> => navigate((await receiveCourse(files)).address);
  const actions = (
    <>
      <Button icon={<Pencil />} onClick={() => leaveFor(() => startWriting(files))}>
        Edit it
      </Button>
      <Button variant="primary" icon={<GraduationCap />} disabled={problems.length > 0} onClick={() => leaveFor(start)}>
        Take the lessons
      </Button>
    </>
  );
  return (
    <Dialog
      title={workshop.title}
      description={`A workshop of ${count(workshop.lessons.length, "lesson")}.`}
      actions={actions}
      onClose={close}
    >
      <div className="workshop-dialog">
        {[...new Set(problems.map(describeProblem))].slice(0, MOST_LISTED).map((text) => (
          <Banner key={text} tone="danger">
            {text}
          </Banner>
        ))}
        {leftOut.length > 0 && (
          <Banner tone="warning">
            A workshop holds only text, so it leaves out {count(leftOut.length, "file")}:{" "}
            {leftOut.slice(0, MOST_LISTED).join(", ")}
          </Banner>
        )}
      </div>
    </Dialog>
  );
}

function IssuesMenu({ id, title }: { readonly id: string; readonly title: string }): ReactElement | undefined {
  const issues = replacedIssues(id);
  if (issues.length === 0) return undefined;
  return (
    <Menu align="end" trigger={<IconButton small label={`Other versions of “${title}”`} icon={<History />} />}>
      <MenuLabel>Switch to another version</MenuLabel>
      {issues.map((issue) => (
        <MenuItem
          key={issue.time}
          description={`${count(issue.workshop.lessons.length, "lesson")}, opened ${formatTime(issue.time)}`}
          onSelect={() => leaveFor(() => switchToIssue(issue))}
        >
          <Title text={issue.workshop.title} />
        </MenuItem>
      ))}
    </Menu>
  );
}

function ShelfList({ shelf }: { readonly shelf: Shelf }): ReactElement {
  useRecords((state) => state.revision);
  const [removed, setRemoved] = useState<Folder & { readonly name: string }>();
  const isOwn = shelf === "written";
  const restore = (): void => {
    if (removed && isOwn) keepWritten(removed.name, removed.files);
    else if (removed) void keepOpened(removed);
    setRemoved(undefined);
  };
  const rows = listFolders(shelf).map((folder) => {
    const { name, workshop } = folder;
    const done = workshop.lessons.filter(({ id }) => readProgress(name, id).isDone).length;
    const remove = (): void => {
      removeFolder(shelf, name);
      setRemoved(folder);
    };
    return (
      <li key={name}>
        <a href={`#${isOwn ? "teach" : "lessons"}/${name}`} onClick={close}>
          <Title text={workshop.title} />
          <small>
            {isOwn ? count(workshop.lessons.length, "lesson") : `${done} of ${workshop.lessons.length} done`}
          </small>
        </a>
        {!isOwn && <IssuesMenu id={name} title={workshop.title} />}
        <IconButton
          small
          label={`${isOwn ? "Delete" : "Remove"} “${workshop.title}”`}
          icon={<Trash2 />}
          onClick={remove}
        />
      </li>
    );
  });
  const undo = (
    <Button small onClick={restore}>
      Undo
    </Button>
  );
  return (
    <>
      <ul className="lesson-list">
        {!isOwn && (
          <li>
            {/* biome-ignore lint/a11y/useValidAnchor: it is an address, and the dialog closes on the way */}
            <a href="#tutorial" onClick={close}>
              <span>The Cellwork tutorial</span>
              <small>Built in</small>
            </a>
          </li>
        )}
        {rows}
      </ul>
      {removed && (
        <Banner actions={undo}>
          “{removed.workshop.title}” is {isOwn ? "deleted" : "off the list. Your work on it is kept"}.
        </Banner>
      )}
    </>
  );
}

export default function WorkshopsDialog({ offer }: { readonly offer: Offer | undefined }): ReactElement {
  const zip = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const [chosen, setChosen] = useState<Promise<Offer>>();
  const [result, setResult] = useState<{ readonly arrival?: Arrival; readonly error?: string }>({});
  const [, setHasIssues] = useState(false);
  useEffect(() => void loadIssues().then(() => setHasIssues(true)), []);
  useEffect(() => setChosen(offer && Promise.resolve(offer)), [offer]);
  useEffect(() => {
    let isCurrent = true;
    chosen?.then(fromOffer).then(
      ({ files, leftOut }) => isCurrent && setResult({ arrival: { ...toFolder(files), leftOut } }),
      (error) => isCurrent && setResult({ error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [chosen]);
  const choose = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    setChosen(gatherFiles([...(target.files ?? [])]));
    target.value = "";
  };

  if (result.arrival) return <ArrivalDialog arrival={result.arrival} />;
  return (
    <Dialog title="Workshops" onClose={close}>
      <div className="workshop-dialog">
        <h3>Learn</h3>
        <ShelfList shelf="opened" />
        <div className="title-form">
          <Button icon={<FileArchive />} onClick={() => zip.current?.click()}>
            Open a zip
          </Button>
          <Button icon={<FolderUp />} onClick={() => folder.current?.click()}>
            Open a folder
          </Button>
          <input ref={zip} hidden type="file" accept=".zip" onChange={choose} />
          <input ref={folder} hidden type="file" onChange={choose} {...{ webkitdirectory: "" }} />
        </div>
        {result.error && (
          <Banner tone="danger">
            <b>No workshop was opened.</b> {result.error}
          </Banner>
        )}
        <h3>Teach your own</h3>
        <p className="muted">Write lessons with checks, and hand them out as a link or a zip.</p>
        <ShelfList shelf="written" />
        <TitleForm
          label="Title of a new workshop"
          action="Write a workshop"
          fallback="My workshop"
          onSubmit={(title) => leaveFor(() => startWriting(newWorkshop(title)))}
        />
      </div>
    </Dialog>
  );
}
