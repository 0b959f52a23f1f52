import { examples, FIRST_EXAMPLE, loadExample } from "../../examples/catalog.ts";
import { embedMode } from "../embed/mode.ts";
import { unescapeHash } from "../share/address.ts";
import { updateProject } from "./database.ts";
import { local } from "./local.ts";
import { showFailure, showNotice } from "./notices.ts";
import { LAST_PROJECT_KEY, showDraft, showProject } from "./open.ts";
import { setAddress, startRouter } from "./router.ts";
import { loadSaver, recoverSaver } from "./savers.ts";
import { reportStorageError, useStorageStatus, watchStorage } from "./storage-status.ts";
import { useProject } from "./workspace.ts";

const NEWER = "It may come from a newer version of Cellwork.";

function showFirstExample(): void {
  const { id, title, files } = FIRST_EXAMPLE;
  showDraft({ name: title, files, source: { kind: "example", id } });
}

async function visitExample(id: string, signal: AbortSignal): Promise<void> {
  if (id === FIRST_EXAMPLE.id) return showFirstExample();
  const example = examples.find((each) => each.id === id);
  if (!example) {
    const isCut = examples.some((each) => each.id.startsWith(id));
    throw new Error(
      isCut ? "This link is cut off: its end is missing." : `There is no example named “${id}”. ${NEWER}`,
    );
  }
  const files = await loadExample(id);
  if (!signal.aborted) showDraft({ name: example.title, files, source: { kind: "example", id } });
}

async function visitLink(hash: string, signal: AbortSignal): Promise<void> {
  const { decodeLink } = await import("../share/codec.ts");
  if (signal.aborted) return;
  const { files, name, active, refused } = decodeLink(hash);
  showDraft({ name: name?.trim() || "Untitled project", files, activeFile: active, source: { kind: "link" } });
  if (refused.length === 0) return;
  const text = `A project cannot hold these paths: ${refused.slice(0, 5).join(", ").slice(0, 300)}`;
  showNotice({ tone: "warning", title: "Some files of this link were left out.", text });
}

/** Tells whether the project is open. If storage answers only later, it opens then, unless the user has moved on. */
async function visitProject(id: string, signal: AbortSignal): Promise<boolean> {
  let isShown = false;
  const show = (found: Awaited<ReturnType<typeof loadSaver>>): void => {
    if (!found || isShown || signal.aborted) return;
    isShown = true;
    showNotice(undefined);
    setAddress(`project/${id}`, { replace: true });
    showProject(found.saver);
    if (!found.deleted) return;
    const run = (): Promise<void> =>
      updateProject(id, { deletedAt: undefined }).then(() => showNotice(undefined), reportStorageError);
    showNotice({ tone: "warning", title: "This project was deleted.", action: { label: "Restore it", run } });
  };
  await watchStorage(loadSaver(id).then(show));
  const saver = !isShown && !signal.aborted && recoverSaver(id);
  if (saver) show({ saver, deleted: false });
  return isShown || signal.aborted;
}

async function visitHome(signal: AbortSignal): Promise<void> {
  const last = history.state?.firstExample ? null : local.getItem(LAST_PROJECT_KEY);
  if (last && (await visitProject(last, signal))) return;
  // Back must return to this example even when there is a last project by then.
  if (!last && !embedMode) history.replaceState({ firstExample: true }, "");
  showFirstExample();
}

async function visit(hash: string, signal: AbortSignal): Promise<void> {
  if (hash === "") return visitHome(signal);
  if (/^v(\d|$)/i.test(hash)) return visitLink(hash, signal);
  const [, kind, id = ""] = /^(example|project)\/([a-z\d]+(?:[-_][a-z\d]+)*)?/i.exec(hash) ?? [];
  if (kind === "example") return visitExample(id, signal);
  if (kind !== "project") throw new Error(`The playground does not know this address. ${NEWER}`);
  if (!embedMode && (await visitProject(id, signal))) return;
  throw new Error(
    useStorageStatus.getState().problem
      ? "It names a project in this browser’s storage, which cannot be read now."
      : "It names a project that is stored in another browser, or was erased. To send a project, use Share.",
  );
}

function fail(error: unknown): void {
  if (useProject.getState().session === 0) showFirstExample();
  showFailure("This address could not be opened.", error);
}

/** Opens what the address names. Routes added by features come first. */
export function openAddresses(): Promise<void> {
  return startRouter(async (hash, signal, error) => {
    if (error) return fail(error);
    await visit(unescapeHash(hash), signal).catch((error) => signal.aborted || fail(error));
  });
}
