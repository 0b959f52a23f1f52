// What a new workshop and a new lesson start as. Both are complete, so a teacher edits something that works.
import type { Files } from "../../project/files.ts";
import { FORMAT_VERSION } from "./workshop.ts";

const app = (text: string): string => `import { App, Static } from "cellwork";

export default class LessonApp extends App {
  *compose() {
    yield new Static("${text}");
  }
}
`;

export const sampleCover = (id: string, title: string): string => `---
version: ${FORMAT_VERSION}
id: ${id}
---

# ${title}

Work through the lessons in order. Your work is kept in this browser.
`;

export const sampleLesson = (title: string): Files => ({
  "lesson.md": `# ${title}

Make the app show \`Hello, world\`.

## Hint

Change the text that is given to \`Static\`.
`,
  "starter/app.ts": app("Change me"),
  "solution/app.ts": app("Hello, world"),
  "check.ts": `import { expect, runTest, test } from "cellwork/testing";
import App from "./app.ts";

test("The screen says Hello, world", async () => {
  const pilot = await runTest(App);
  expect(pilot.screenText()).toContain("Hello, world");
});
`,
});
