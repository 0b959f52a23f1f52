import { beforeEach, expect, test } from "vitest";
import { openWorkspace, useProject } from "./workspace.ts";

const project = useProject.getState;
const open = (more = {}) =>
  openWorkspace({ name: "", source: { kind: "link" }, files: { "app.ts": "", "lib/a.ts": "a" }, ...more });
beforeEach(() => open());

test.each([
  ["../up.ts", /inside the project/],
  ["/abs.ts", /inside the project/],
  ["C:/x.ts", /inside the project/],
  ["a\\b.ts", /Separate folders/],
  ["a//b.ts", /needs a name/],
  ["__proto__", /reserved/],
  ["APP.ts", /already a file/],
  ["lib", /already a folder/],
  ["app.ts/x.ts", /cannot be a folder/],
])("%s is refused", (path, message) => {
  expect(() => project().addFile(path)).toThrow(message);
  expect(Object.keys(project().files)).toEqual(["app.ts", "lib/a.ts"]);
});

test("the active file follows a rename and a deletion, and the entry stays", () => {
  project().addFile("constructor", "text");
  project().renameFile("constructor", "toString");
  expect(project()).toMatchObject({ activeFile: "toString", files: { toString: "text" } });
  project().deleteFile("toString");
  expect(project().activeFile).toBe("app.ts");
  expect(() => project().deleteFile("app.ts")).toThrow(/must stay/);
});

test("a feature hears of edits to its own workspace only, and read-only files refuse them", () => {
  const heard = [];
  open({ onChange: (files) => heard.push(files["app.ts"]) });
  project().setFile("app.ts", "one");
  project().setFile("app.ts", "one");
  open({ readOnly: true });
  expect(() => project().setFile("app.ts", "two")).toThrow(/read-only/);
  expect(heard).toEqual(["one"]);
});
