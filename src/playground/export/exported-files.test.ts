import { expect, test } from "vitest";
import { exportedFiles, packageName } from "./exported-files.ts";

const library = { tarball: new Uint8Array([1]), zodRange: "^4.0.0" };

test("the project's own files win, and what had to be replaced is kept in the marker", () => {
  const own = { "app.ts": 'import { z } from "zod";', "app.test.ts": "mine", "readme.md": "mine", "package.json": "{" };
  const files = exportedFiles("Zoë's app", own, library);
  expect(files).toMatchObject({ "app.test.ts": "mine", "readme.md": "mine" });
  expect(JSON.parse(files["package.json"])).toMatchObject({
    name: "zoe-s-app",
    dependencies: { cellwork: "file:vendor/cellwork.tgz" },
    optionalDependencies: { zod: "^4.0.0" },
  });
  expect(JSON.parse(files["cellwork-export.json"])).toEqual({
    version: 1,
    name: "Zoë's app",
    generated: [
      "tsconfig.json",
      ".gitignore",
      "sample.test.ts",
      "package.json",
      "vendor/cellwork.tgz",
      "cellwork-export.json",
    ],
    originals: { "package.json": "{" },
  });
});

test.each(["日本語", "Cellwork", "../"])("%s gives a name that npm takes", (name) => {
  expect(packageName(name)).toBe("cellwork-app");
});
