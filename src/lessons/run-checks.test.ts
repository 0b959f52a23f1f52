import { expect, test } from "vitest";
import { sampleCover, sampleLesson } from "../playground/lessons/format/sample.ts";
import { allPass, parseWorkshop } from "../playground/lessons/format/workshop.ts";
import { runLessonChecks } from "./run-checks.ts";

const files = Object.entries(sampleLesson("Hello")).map(([path, text]) => [`01-hello/${path}`, text]);
const [lesson] = parseWorkshop({ "workshop.md": sampleCover("a", "A"), ...Object.fromEntries(files) }).workshop.lessons;

test("a new lesson's solution passes, and its starter fails with the screen", async () => {
  expect(allPass(await runLessonChecks(lesson, lesson.solution))).toBe(true);
  const [result] = await runLessonChecks(lesson, lesson.starter);
  expect(result.error.message).toContain("Hello, world");
  expect(result.screen[0]).toBe("Change me");
});

test("a learner's own check.ts neither replaces the lesson's nor is replaced by it", async () => {
  const attempt = { "app.ts": 'export { default } from "./check.ts";', "check.ts": lesson.solution["app.ts"] };
  expect(await runLessonChecks(lesson, attempt)).toMatchObject([{ status: "passed" }]);
});
