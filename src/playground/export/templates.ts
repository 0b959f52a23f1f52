export const LIBRARY_PATH = "vendor/cellwork.tgz";

export const TSCONFIG = {
  compilerOptions: {
    target: "ES2022",
    lib: ["ES2023", "WebWorker"],
    module: "ESNext",
    moduleResolution: "Bundler",
    strict: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
  },
};

export const SAMPLE_TEST = `import { expect, runTest, test } from "cellwork/testing";
import MyApp from "./app.ts";

test("the app starts, and takes a key and a new size", async () => {
  const pilot = await runTest(MyApp, { size: [80, 24] });
  expect(pilot.app.isRunning).toBe(true);

  // The pilot can also click("#id") and type("text"). Check the outcome with
  // expect(pilot.screenText()).toContain("…").
  await pilot.press("tab");
  await pilot.resize(60, 20);
  expect(pilot.rows()).toHaveLength(20);
});
`;

export const readme = (name: string): string => `# ${name}

A terminal app made with Cellwork. It needs Node.js 20.19 or later.

    npm install
    npm start

Ctrl+Q quits.

| Command | What it does |
|---|---|
| \`npm start\` | Runs \`app.ts\` in this terminal |
| \`npm run dev\` | The same, and reloads when you save a file, keeping the app's state |
| \`npm test\` | Runs the \`*.test.ts\` files |

The framework is in \`${LIBRARY_PATH}\`. Keep that file: a package named \`cellwork\` on the npm registry is not this one.

To go on in the playground, import this folder or its zip there.
`;
