import { IDBFactory } from "fake-indexeddb";
import "fake-indexeddb/auto";
import { beforeEach, expect, test, vi } from "vitest";
import { sampleCover, sampleLesson } from "../format/sample.ts";
import { toLink } from "../format/transport.ts";

vi.mock("../../project/router.ts", () => ({ navigate: async () => {} }));

function workshop(id, titles, more = {}) {
  const entries = titles.flatMap((title, at) =>
    Object.entries(sampleLesson(title)).map(([path, text]) => [`${at + 1}-${title}/${path}`, text]),
  );
  return { "workshop.md": sampleCover(id, "Oak"), ...Object.fromEntries(entries), ...more };
}
const titlesOf = ({ workshop }) => workshop.lessons.map(({ title }) => title);

/** The modules as a newly loaded page has them. */
async function newPage() {
  vi.resetModules();
  return {
    ...(await import("./courses.ts")),
    ...(await import("../storage/shelf.ts")),
    ...(await import("../storage/work.ts")),
    ...(await import("../../project/notices.ts")),
  };
}

beforeEach(() => {
  const items = Object.create({
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem: (key, text) => Object.assign(items, { [key]: text }),
  });
  vi.stubGlobal("localStorage", items);
  vi.stubGlobal("indexedDB", new IDBFactory());
});

test("an outdated link opens the newer issue, and offers its own", async () => {
  const [older, newer] = [["One"], ["One", "Two"]].map((titles) => toLink(workshop("oak", titles)));
  for (const link of [older, newer]) await (await newPage()).linkedCourse(link);
  const page = await newPage();
  expect(titlesOf(await page.linkedCourse(older))).toEqual(["One", "Two"]);
  await page.useNotice.getState().notice.action.run();
  expect(titlesOf(await page.openedCourse("oak"))).toEqual(["One"]);
  expect(page.replacedIssues("oak").map(titlesOf)).toEqual([["One", "Two"]]);
});

test("a link with a known id destroys no copy, no draft and no workshop being written", async () => {
  let page = await newPage();
  const [lesson] = (await page.receiveCourse(workshop("oak", ["One"]))).workshop.lessons;
  page.keepWritten("oak", workshop("oak", ["Mine"]));
  for (const key of ["oak", page.TUTORIAL_KEY]) page.writeDraft(key, lesson, { "app.ts": key });
  for (const id of ["oak", page.TUTORIAL_KEY])
    expect((await page.linkedCourse(toLink(workshop(id, ["Stranger"])))).key).not.toBe(page.TUTORIAL_KEY);

  page = await newPage();
  await page.linkedCourse(toLink(workshop("oak", ["Stranger"])));
  expect(page.replacedIssues("oak").map(titlesOf)).toEqual([["One"]]);
  expect(titlesOf(page.readFolder("written", "oak"))).toEqual(["Mine"]);
  for (const key of ["oak", page.TUTORIAL_KEY]) expect(page.readDraft(key, lesson)["app.ts"]).toBe(key);
});

test("a large workshop is there after a reload; without a database it keeps its link's address", async () => {
  const large = workshop("oak", ["One"], { "1-One/starter/data.csv": "a,b\n".repeat(300_000) });
  expect((await (await newPage()).receiveCourse(large, "origin")).address).toBe("lessons/oak");
  expect(JSON.stringify(localStorage).length).toBeLessThan(1000);
  expect(titlesOf(await (await newPage()).openedCourse("oak"))).toEqual(["One"]);

  vi.stubGlobal("indexedDB", undefined);
  const page = await newPage();
  expect((await page.receiveCourse(large, "origin")).address).toBe("origin");
  expect(titlesOf(await page.openedCourse("oak"))).toEqual(["One"]);
});
