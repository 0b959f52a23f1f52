import { expect, test } from "vitest";
import { typeErrors } from "../../scripts/user-types.ts";
import { readWorkshop } from "../node/workshop.ts";
import { allPass, parseWorkshop, withCheck } from "../playground/lessons/format/workshop.ts";
import { ATTEMPTS } from "./attempts.ts";
import { runLessonChecks } from "./run-checks.ts";

const { workshop, problems } = parseWorkshop(readWorkshop(import.meta.dirname).files);
const { lessons } = workshop;
const failures = (results) => results.filter(({ status }) => status === "failed").map(({ error }) => error);

test("the tutorial is a whole workshop", () => {
  expect(problems).toEqual([]);
  expect(lessons.length).toBeGreaterThanOrEqual(12);
  for (const { id, prose, hints } of lessons) {
    expect(prose, id).toContain("## Your task");
    expect(hints.length, id).toBeGreaterThan(1);
  }
});

test("starters, solutions and checks compile as learners get them", async () => {
  const files = lessons.flatMap((lesson) =>
    ["starter", "solution"].flatMap((kind) =>
      Object.entries(withCheck(lesson, lesson[kind]).files).map(([path, text]) => [
        `${lesson.folder}/${kind}/${path}`,
        text,
      ]),
    ),
  );
  expect(await typeErrors(Object.fromEntries(files))).toBe("");
});

test.each(lessons)("$id: the solution passes", async (lesson) => {
  const results = await runLessonChecks(lesson, lesson.solution);
  expect(failures(results)).toEqual([]);
  expect(allPass(results)).toBe(true);
});

test.each(lessons)("$id: the starter runs, and is told what is missing", async (lesson) => {
  const errors = failures(await runLessonChecks(lesson, lesson.starter));
  expect(errors).not.toEqual([]);
  // An app that crashed would fail with an error of another kind.
  for (const error of errors) {
    expect(error).toMatchObject({ name: "AssertionError", message: expect.stringMatching(/expected/i) });
  }
});

test.each(ATTEMPTS)("$lesson: $what is judged rightly", async ({ lesson: id, edits, told }) => {
  const lesson = lessons.find((each) => each.id === id);
  const files = { ...lesson.solution };
  for (const [file, old, next] of edits) {
    expect(files[file]).toMatch(old);
    files[file] = files[file].replace(old, () => next);
  }
  const messages = failures(await runLessonChecks(lesson, files)).map(({ message }) => message);
  if (told) expect(messages.join("\n")).toContain(told);
  else expect(messages).toEqual([]);
});
