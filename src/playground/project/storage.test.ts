import "fake-indexeddb/auto";
import { openDB } from "idb";
import { afterEach, expect, test, vi } from "vitest";
import { eraseDeleted, readProject, readVersions, updateProject } from "./database.ts";
import database from "./fixtures/database-v1.json";
import journal from "./fixtures/journal-v1.json";
import { readJournals, replayJournals } from "./journal.ts";
import { newId, Saver } from "./saver.ts";
import { useStorageStatus } from "./storage-status.ts";

const storage = Object.create({
  getItem: (key) => storage[key] ?? null,
  setItem: (key, value) => Object.assign(storage, { [key]: value }),
  removeItem: (key) => delete storage[key],
});
vi.stubGlobal("localStorage", storage);
afterEach(() => vi.restoreAllMocks());

// What the first release left in a browser.
const released = await openDB("cellwork", database.schema, {
  upgrade(db) {
    const projects = db.createObjectStore("projects", { keyPath: "id" });
    const versions = db.createObjectStore("versions", { autoIncrement: true });
    versions.createIndex("projectId", "projectId");
    for (const project of database.projects) projects.add(project);
    for (const version of database.versions) versions.add(version);
  },
});
released.close();

const events = { received() {}, stored() {} };
const tab = (id, files) => new Saver({ id, name: id, files }, false, events);
const type = (saver, edit) => saver.edit({ ...saver.files, "app.ts": edit(saver.files["app.ts"]) });
const storedText = async (id) => (await readProject(id)).files["app.ts"];

test("a version 1 database and journal open, and a step is never applied twice", async () => {
  const { id } = database.projects[0];
  for (let round = 0; round < 2; round++) {
    storage.setItem(journal.key, JSON.stringify(journal.value));
    await replayJournals();
  }
  expect((await readProject(id)).files).toEqual({ "app.ts": "one\ntwo\nthree\n" });
  expect((await readVersions(id)).map(({ label }) => label)).toEqual(["Before deleting app.tcss", "As first opened"]);
  expect(readJournals()).toEqual([]);
});

test("an edit is in the journal before the database has answered, and leaves it afterwards", async () => {
  const saver = tab(newId(), { "app.ts": "" });
  type(saver, () => "typed");
  expect(readJournals()[0].steps[0].changes).toEqual([{ path: "app.ts", before: "", after: "typed" }]);
  await saver.saved();
  expect(await storedText(saver.id)).toBe("typed");
  expect(readJournals()).toEqual([]);
});

test("two tabs typing into one file at once keep every key, also while a third replays their journals", async () => {
  const id = newId();
  const [top, bottom] = [tab(id, { "app.ts": "A|\nmiddle\nB;\n" }), tab(id, { "app.ts": "A|\nmiddle\nB;\n" })];
  const replays = [];
  for (const [index, key] of [..."abcdefghijklmnopqrstuvwxyz"].entries()) {
    type(top, (text) => text.replace("|", `${key}|`));
    type(bottom, (text) => text.replace(";", `${key};`));
    if (index % 5 === 0) replays.push(replayJournals());
    if (index % 13 === 0) await top.saved();
  }
  await Promise.all([top.saved(), bottom.saved(), ...replays]);
  expect((await readProject(id)).files).toEqual({
    "app.ts": "Aabcdefghijklmnopqrstuvwxyz|\nmiddle\nBabcdefghijklmnopqrstuvwxyz;\n",
  });
});

test("full storage is reported, and every edit is stored once there is room", async () => {
  const put = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("", "QuotaExceededError");
  });
  const saver = tab(newId(), { "app.ts": "" });
  for (const key of "typed while full") type(saver, (text) => text + key);
  await saver.saved();
  expect(useStorageStatus.getState().problem).toBe("full");
  put.mockRestore();
  saver.sync();
  await vi.waitFor(() => expect(saver.unsaved).toBe(false), 20_000);
  expect(await storedText(saver.id)).toBe("typed while full");
  expect(useStorageStatus.getState().problem).toBeUndefined();
});

test("versions are capped, and go when their deleted project is erased", async () => {
  const saver = tab(newId(), { "app.ts": "" });
  for (let n = 0; n < 55; n++) {
    saver.edit({ "app.ts": `${n}` }, `Before ${n}`);
    await saver.saved();
  }
  expect(await readVersions(saver.id)).toHaveLength(50);
  await updateProject(saver.id, { deletedAt: Date.now() });
  await eraseDeleted();
  expect(await storedText(saver.id)).toBe("54");
  await eraseDeleted(Date.now());
  expect([await readProject(saver.id), await readVersions(saver.id)]).toEqual([undefined, []]);
});
