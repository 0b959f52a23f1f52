// Runs each example, and prints its picture as JSON. It has a process of its own, since it replaces Math.random.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { App } from "../../../framework/index.ts";
import { ManualClock, runTest } from "../../../framework/testing/index.ts";
import { EXAMPLES_FOLDER, readExamples } from "./read-examples.ts";
import { thumbnail } from "./thumbnail.ts";

/** The same source gives the same picture, so browsers keep their copy across releases. */
function seedRandom(): void {
  let state = 20_480;
  Math.random = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

const pictures: Record<string, string> = {};
for (const { id, info, files } of readExamples()) {
  seedRandom();
  const module: { default: new () => App } = await import(pathToFileURL(join(EXAMPLES_FOLDER, id, "app.ts")).href);
  const pilot = await runTest(module.default, { files, clock: new ManualClock() });
  for (const step of info.preview?.split(" ") ?? []) {
    await (/^[\d.]+s$/.test(step) ? pilot.pause(Number.parseFloat(step)) : pilot.press(step));
  }
  pictures[id] = thumbnail(pilot);
  await pilot.exit();
}
process.stdout.write(JSON.stringify(pictures));
