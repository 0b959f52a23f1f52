// Where the workshops that learners take come from.
import { type Files, sameFiles } from "../../project/files.ts";
import { showNotice } from "../../project/notices.ts";
import { navigate } from "../../project/router.ts";
import { toast } from "../../ui/toast.tsx";
import { fromLink, readPacked, SERVED_FILE } from "../format/transport.ts";
import { describeProblem } from "../format/workshop.ts";
import { loadIssues } from "../storage/issues.ts";
import { type Folder, keepOpened, readFolder, replacedIssues, toFolder } from "../storage/shelf.ts";
import type { Course } from "../store.ts";

/** No workshop's id can be this, so not even a copy of the tutorial shares its progress. */
export const TUTORIAL_KEY = "@tutorial";
const MOST_PROBLEMS_SHOWN = 3;

function checked(folder: Folder): Folder {
  const { problems } = folder;
  if (problems.length === 0) return folder;
  const more = problems.length - MOST_PROBLEMS_SHOWN;
  const shown = problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => describeProblem(problem).slice(0, 400));
  throw new Error(`The workshop needs mending. ${shown.join(" · ")}${more > 0 ? ` · And ${more} more.` : ""}`);
}

export async function tutorialCourse(): Promise<Course> {
  const { tutorial } = await import("../tutorial.ts");
  return { ...checked(tutorial), key: TUTORIAL_KEY, address: "tutorial" };
}

/** Opens one of a workshop's issues in place of the one in use. */
export function switchToIssue(folder: Folder): Promise<void> {
  void keepOpened(folder);
  return navigate(`lessons/${folder.workshop.id}`);
}

/** Keeps a workshop that has just arrived. `origin` is the address that will bring it again if storage cannot. */
export async function receiveCourse(files: Files, origin?: string): Promise<Course> {
  const folder = checked(toFolder(files));
  const { id: key, title } = folder.workshop;
  await loadIssues();
  const earlier = readFolder("opened", key);
  if (earlier && !sameFiles(earlier.files, files))
    toast(`This version of “${title}” replaces the one that you had. Your work is kept.`, {
      action: { label: "Undo", run: () => switchToIssue(earlier) },
    });
  const isStored = await keepOpened(folder);
  return { ...folder, key, address: (!isStored && origin) || `lessons/${key}` };
}

/** Old links live on in bookmarks and chats, so one whose issue has been replaced opens its successor. */
export async function linkedCourse(payload: string): Promise<Course> {
  const linked = checked(toFolder(fromLink(payload)));
  const { id } = linked.workshop;
  await loadIssues();
  const isOutdated = replacedIssues(id).some(({ files }) => sameFiles(files, linked.files));
  if (!isOutdated || readFolder("opened", id)?.problems.length)
    return receiveCourse(linked.files, `lessons/${payload}`);
  showNotice({
    tone: "info",
    title: "This link holds an earlier version of the workshop.",
    text: "The one that you opened after it is shown.",
    action: { label: "Use the link’s version", run: () => switchToIssue(linked) },
  });
  return openedCourse(id);
}

export async function openedCourse(key: string): Promise<Course> {
  if (!readFolder("opened", key)) await loadIssues();
  const folder = readFolder("opened", key);
  if (folder) return { ...checked(folder), key, address: `lessons/${key}` };
  throw new Error("It names a workshop that this browser does not have. Open the link or the zip from your teacher.");
}

export async function servedCourse(signal: AbortSignal): Promise<Course> {
  const response = await fetch(SERVED_FILE, { cache: "no-store", signal }).catch(() => undefined);
  if (!response)
    throw new Error(
      "The workshop's server does not answer. Reload the page, or open your copy under Learn, then Workshops.",
    );
  if (response.status === 404)
    throw new Error("This server hands out no workshop. Start it with: cellwork playground --workshop DIR");
  if (!response.ok) throw new Error(`The server could not read the workshop's folder (status ${response.status}).`);
  return { ...(await receiveCourse(readPacked(await response.text()))), address: "workshop" };
}
