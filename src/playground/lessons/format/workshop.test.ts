import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { gatherFiles } from "../../import/gather.ts";
import { tutorial } from "../tutorial.ts";
import { addLesson, arrange, asCopy, editorFiles, moveLesson, newWorkshop, withEditorFiles } from "./edit.ts";
import { fromLink, fromOffer, readPacked, toLink } from "./transport.ts";
import { describeProblem, fileToEdit, parseWorkshop } from "./workshop.ts";

const COVER = "---\nversion: 1\nid: Oak School\n---\n# Oak\nWelcome.";
const lessonIn = (folder, text = "# Title") => ({ [`${folder}/lesson.md`]: text, [`${folder}/starter/app.ts`]: "a" });
const lessonsOf = (files) => parseWorkshop(files).workshop.lessons;
const idsOf = (files) => lessonsOf(files).map(({ id }) => id);
const problemsOf = (files) => parseWorkshop(files).problems.map(describeProblem);
const SMALL = { "workshop.md": COVER, ...lessonIn("01-a") };

describe("the format", () => {
  test("orders lessons by number, and names them without it", () => {
    const folders = ["10-last", "extra", "2_Größe", "1. First steps", "03", "4-3d"];
    const files = Object.assign(
      { "workshop.md": COVER, "notes/plan.md": "x" },
      ...folders.map((each) => lessonIn(each)),
    );
    expect(parseWorkshop(files)).toMatchObject({
      problems: [],
      workshop: { id: "oak-school", title: "Oak", prose: "Welcome." },
    });
    expect(idsOf(files)).toEqual(["first-steps", "größe", "03", "3d", "last", "extra"]);
  });

  test("finds hints, but not in code, in a file as Notepad saves it", () => {
    const text =
      "\ufeff# C#\nText\n````md\n```\n## Hint\n````\n## Hint\nOne\n### More\n## hint 2:\nTwo\n## Hinting\nEnd";
    expect(lessonsOf(lessonIn("1-a", text.replaceAll("\n", "\r\n")))[0]).toMatchObject({
      title: "C#",
      prose: "Text\n````md\n```\n## Hint\n````\n## Hinting\nEnd",
      hints: ["One\n### More", "Two"],
    });
  });

  test("lays the solution over the starter", () => {
    const [lesson] = lessonsOf({ ...SMALL, "01-a/starter/app.tcss": "b", "01-a/solution/app.tcss": "c" });
    expect(lesson.solution).toEqual({ "app.ts": "a", "app.tcss": "c" });
    expect(fileToEdit(lesson)).toBe("app.tcss");
  });

  test.each([
    [lessonIn("1-a"), /^workshop.md:1: This file is missing/],
    [{ "workshop.md": COVER }, /^workshop.md:1: There are no lessons/],
    [{ ...SMALL, "workshop.md": COVER.replace("1", "2") }, /^workshop.md:2: .* newer version/],
    [{ ...SMALL, "workshop.md": COVER.replace("id: Oak School", "id:") }, /^workshop.md:3: .* id of its own/],
    [{ ...SMALL, "workshop.md": COVER.replace("id:", "oops\nid:") }, /^workshop.md:3: Write a setting/],
    [{ ...SMALL, "01-a/lesson.md": "No title" }, /^01-a\/lesson.md:1: Start the lesson with its title/],
    [{ ...SMALL, "02-b/lesson.md": "# B" }, /^02-b\/starter\/app.ts:1: This file is missing/],
    [{ ...SMALL, ...lessonIn("02-A") }, /^02-A\/lesson.md:1: .* named like 01-a/],
    [{ ...SMALL, "01-a/starter/../../x.ts": "" }, /must stay inside/],
    [{ ...SMALL, "01-a/lesson.md": `# A\n${"~".repeat(60_000)}` }, /^01-a\/lesson.md:2: The text passes 50,000/],
    [{ ...SMALL, "big.txt": "x".repeat(5e6) }, /up to 2,000 files and 4 MB/],
  ])("says where a fault is: %#", (files, message) => {
    expect(problemsOf(files)).toEqual([expect.stringMatching(message)]);
  });

  test("reads any folder, and has lessons that can be opened whenever it finds no fault", () => {
    const parts = ["1-a", "2-a", "--", "constructor", "starter", "solution", "lesson.md", "app.ts", "..", ""];
    const path = fc.array(fc.constantFrom(...parts), { maxLength: 3 }).map((each) => each.join("/"));
    const text = fc.array(fc.constantFrom("---", "# A", "## Hint", "```", "id: x", "")).map((each) => each.join("\n"));
    const holds = (extra) => {
      const { workshop, problems } = parseWorkshop({ ...SMALL, ...extra });
      const ids = new Set(workshop.lessons.map(({ id }) => id));
      const isSound =
        ids.size === workshop.lessons.length && workshop.lessons.every(({ id, starter }) => id && "app.ts" in starter);
      return problems.length > 0 || isSound;
    };
    fc.assert(fc.property(fc.dictionary(path, text), holds), { seed: 7, numRuns: 300 });
  });
});

describe("editing", () => {
  test("any titles and moves leave a sound workshop whose lessons keep their ids", () => {
    const title = fc.oneof(
      fc.constantFrom("First lesson", "2 fast", "!!!", "日本語", "a/b"),
      fc.stringMatching(/^\w[ -~]{0,60}$/),
    );
    const holds = (titles, step) => {
      const files = titles.reduce((all, each) => addLesson(all, each), newWorkshop("Mine"));
      const moved = moveLesson(files, "first-lesson", step);
      expect(problemsOf(moved)).toEqual([]);
      expect(idsOf(moved)).toEqual(idsOf(files).slice(1).toSpliced(Math.max(0, step), 0, "first-lesson"));
    };
    fc.assert(fc.property(fc.array(title, { maxLength: 12 }), fc.integer({ min: -2, max: 12 }), holds), {
      seed: 7,
      numRuns: 40,
    });
  });

  test("renumbering keeps other files, and parts lessons of one name without taking a third's id", () => {
    const files = arrange({ ...SMALL, ...lessonIn("5-a"), ...lessonIn("7-a-2"), "notes.md": "n" }, (all) => all);
    expect(lessonsOf(files).map(({ folder }) => folder)).toEqual(["01-a", "02-a-3", "03-a-2"]);
    expect(files["notes.md"]).toBe("n");
  });

  test("the solution holds only what differs from the starter", () => {
    const edit = (files, side, change) => {
      const [lesson] = lessonsOf(files);
      return withEditorFiles(files, lesson, side, { ...editorFiles(files, lesson, side), ...change });
    };
    const styled = edit(SMALL, "starter", { "app.tcss": "s", "check.ts": "c" });
    const solved = edit(styled, "solution", { "app.ts": "b" });
    expect(solved).toEqual({
      ...SMALL,
      "01-a/starter/app.tcss": "s",
      "01-a/check.ts": "c",
      "01-a/solution/app.ts": "b",
    });
    expect(edit(solved, "solution", { "app.ts": "a" })).toEqual(styled);
  });

  test("a copy is another workshop", () => {
    const { id, title } = parseWorkshop(asCopy(SMALL)).workshop;
    expect([id, title]).toEqual([expect.stringMatching(/^oak-(?!school)\w+$/), "Oak (copy)"]);
  });
});

describe("handing out", () => {
  const zipped = (files) => gatherFiles([new File([zipSync(files)], "oak.zip")]);

  test("three times the built-in tutorial fits a link", () => {
    const files = arrange(tutorial.files, (all) => [...all, ...all, ...all]);
    expect(problemsOf(files)).toEqual([]);
    expect(fromLink(toLink(files))).toEqual(files);
  });

  test("a link of the first version opens", () => {
    expect(
      fromLink(
        "v1.RY7NDoMgEIRfhaxX0dqkaeUlemiTXvZCECMVwQCxB8O7d439Oe3uzJfZWaE3VkcQK7x8GOPg5-oZvQMBK8KiQzTeIYimxJ2knYwfO3UkIHDOEd0HF6yhw3SCXeXIbmrw3pKwM8Um0nxoq_ykKwRKPjRc1hROj7-JBbubZPXfjkmGpEMt57lKWw0EiZAz5BLUoNVIlXu3iJM-H9u2u0B-Aw",
      ),
    ).toEqual(SMALL);
  });

  test("what cannot be read says why", () => {
    expect(() => fromLink(toLink(SMALL).slice(0, -30))).toThrow(/cut off.* the workshop as a zip/);
    expect(() => readPacked('{"version":2}')).toThrow(/newer version/);
    for (const text of ["<html>", "null", '{"version":1,"files":{"a":1}}'])
      expect(() => readPacked(text)).toThrow(/no readable workshop/);
  });

  test("a zip is read as people save it", async () => {
    const { files, leftOut } = await fromOffer(
      await zipped({
        "Downloads/Oak/Workshop.md.txt": Uint8Array.from(Buffer.from(`\ufeff${COVER}`, "utf16le")),
        "Downloads\\Oak\\01-a\\Lesson.MD": strToU8("# Title"),
        "Downloads/Oak/01-a/Starter/App.ts": strToU8("a"),
        "Downloads/Oak/01-a/photo.png": strToU8("x"),
        "Downloads/Oak/.env": strToU8("x"),
        "__MACOSX/Downloads/Oak/._workshop.md": strToU8("x"),
      }),
    );
    expect(files).toEqual(SMALL);
    expect(leftOut).toEqual(["01-a/photo.png"]);
    await expect(fromOffer(await zipped({ "app.ts": strToU8("a") }))).rejects.toThrow(/no workshop.md/);
  });
});
