import { beforeEach, expect, test, vi } from "vitest";
import { allWork } from "../learn/work-files.ts";
import fixture from "./fixtures/records-v1.json" with { type: "json" };
import { editRecord, onStorage, useRecords } from "./records.ts";
import { keepOpened, readFolder, toFolder } from "./shelf.ts";
import { readDraft, readProgress, replaceDraft, undoReplacement, updateProgress, writeDraft } from "./work.ts";

let items: Record<string, string>;
let isFull: boolean;
const hello = () => readFolder("opened", "oak").workshop.lessons.find(({ id }) => id === "hello");
const DRAFT = { "app.ts": "mine", "app.tcss": "style", constructor: "new" };

beforeEach(() => {
  isFull = false;
  items = Object.create({
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, text) {
      if (isFull) throw new DOMException("Full", "QuotaExceededError");
      items[key] = text;
    },
  });
  for (const [key, value] of Object.entries(fixture)) items[key] = JSON.stringify(value);
  vi.stubGlobal("localStorage", items);
});

test("reads what the first version stored, and gives all of it as one folder", () => {
  const { "progress.json": progress, ...files } = allWork((key) => readFolder("opened", key)?.workshop);
  expect(files).toEqual({
    "oak/01-hello/app.ts": "mine",
    "oak/01-hello/app.tcss": "style",
    "oak/01-hello/constructor": "new",
    "oak/_earlier/hello-1/app.ts": "first try",
    "oak/_earlier/hello-1/app.tcss": "style",
    "oak/_earlier/hello-1/old.ts": "old",
    "_tutorial/_removed/gone/app.ts": "orphan",
    "_written/elm-k3x9a1/workshop.md": "# Elm",
  });
  expect(JSON.parse(progress).lessons).toContainEqual({
    folder: "oak/01-hello",
    title: "Hello",
    isDone: true,
    hints: 2,
  });
});

test("work survives a new issue, takes its corrections, and stays out of other workshops", () => {
  const entries = Object.entries(readFolder("opened", "oak").files);
  keepOpened(toFolder(Object.fromEntries(entries.map(([path, text]) => [path.replace("01", "07"), `${text}!`]))));
  expect(hello().folder).toBe("07-hello");
  expect({ ...readDraft("oak", hello()) }).toEqual({ ...DRAFT, "app.tcss": "style!" });
  expect(readProgress("oak", "hello").isDone).toBe(true);
  expect(readDraft("elm", hello())).toEqual(hello().starter);
  expect(readProgress("elm", "hello").isDone).toBe(false);
});

test("a file that the learner wrote outlasts an issue whose starter equals it", () => {
  const other = { id: "hello", starter: { "app.ts": "mine" } };
  writeDraft("oak", other, { ...readDraft("oak", other), "more.txt": "more" });
  expect({ ...readDraft("oak", hello()) }).toEqual({ ...DRAFT, "more.txt": "more" });
});

test("the solution and then a reset are undone in turn", () => {
  replaceDraft("oak", hello(), { "app.ts": "solved" }, "solution");
  replaceDraft("oak", hello(), hello().starter, "reset");
  const undone = [1, 2, 3, 4].map(() => {
    undoReplacement("oak", hello());
    return readDraft("oak", hello())["app.ts"];
  });
  expect(undone).toEqual(["solved", "mine", "first try", "first try"]);
});

test("full storage warns, keeps the work in memory, and gets it once there is room", () => {
  isFull = true;
  writeDraft("oak", hello(), { ...DRAFT, "app.ts": "later" });
  expect(useRecords.getState().isUnsaved).toBe(true);
  expect(readDraft("oak", hello())["app.ts"]).toBe("later");
  isFull = false;
  updateProgress("oak", "hello", { hints: 3 });
  expect(useRecords.getState().isUnsaved).toBe(false);
  expect(items["cellwork.workshops.v1/draft/oak/hello"]).toContain("later");
});

test("a damaged record counts as missing", () => {
  items["cellwork.workshops.v1/draft/oak/hello"] = "{";
  items["cellwork.workshops.v1/progress/oak/hello"] = "[]";
  expect(readDraft("oak", hello())).toEqual(hello().starter);
  expect(readProgress("oak", "hello")).toEqual({ isDone: false, hints: 0 });
});

test("an edit is made again if another tab wrote over it unawares, but not if that tab had seen it", () => {
  const key = "cellwork.workshops.v1/draft/oak/hello";
  const otherTabWrites = (base: string, changes: string[][]) => {
    const { writers = [] } = JSON.parse(base);
    items[key] = JSON.stringify({ changes, writers: [...writers, ["other", 1]] });
    onStorage({ key });
  };
  const stale = items[key];
  editRecord(() => writeDraft("oak", hello(), { ...readDraft("oak", hello()), "mine.txt": "mine" }));
  otherTabWrites(stale, [["theirs.txt", "theirs"]]);
  expect(readDraft("oak", hello())).toMatchObject({ "mine.txt": "mine", "theirs.txt": "theirs" });
  otherTabWrites(items[key], []);
  expect(readDraft("oak", hello())).toEqual(hello().starter);
});
