import { ManualClock, runTest } from "cellwork/testing";
import { describe, expect, test } from "vitest";
import { runTestFiles } from "../live/index.ts";
import { TestSession } from "../live/test-session.ts";
import { spawnThread } from "../node/threads.ts";
import released from "../playground/share/fixtures/released-examples.json";
import { examples, loadExample } from "./catalog.ts";

const apps = import.meta.glob("./*/app.ts", { import: "default" });

describe.each(examples.map(({ id }) => id))("%s", (id) => {
  test("passes its own tests", async () => {
    const results = await runTestFiles(await loadExample(id), {
      packages: { zod: () => import("zod") },
      spawnThread,
      timeout: 40,
    });
    expect(results.length).toBeGreaterThan(0);
    const failures = results.filter(({ status }) => status !== "passed");
    const report = failures.flatMap(({ name, error, screen = [] }) => [
      name,
      error?.message,
      ...screen,
    ]);
    expect(report.join("\n")).toBe("");
  });

  test("runs in a light theme and at other sizes", async () => {
    const files = await loadExample(id);
    const pilot = await runTest(await apps[`./${id}/app.ts`](), {
      files,
      clock: new ManualClock(),
    });
    pilot.app.theme = "textual-light";
    for (const [width, height] of [
      [8, 3],
      [160, 50],
      [40, 16],
    ])
      await pilot.resize(width, height);
    expect(pilot.screenText()).toMatch(/\w{4}/);
  });
});

test("every example is listed as released, so that its link is kept working", () => {
  expect(released).toEqual(
    expect.arrayContaining(examples.map(({ id }) => id)),
  );
});

test("the data viewer keeps its tabs when a file is dropped into the project", async () => {
  const live = new TestSession(await loadExample("data-viewer"), {
    followsData: true,
  });
  live.driver.resize(100, 24);
  await live.run();
  for (const name of ["orders.csv", "library.json", "orders.csv"])
    live.session.app.open(`data/${name}`);
  await live.press("escape");
  live.files = { ...live.files, "mine.csv": "a,b" };
  await live.run();
  await live.press("escape");
  expect(live.rows().join("\n")).toMatch(
    /planets.csv +orders.csv +library.json[\s\S]*Crème brûlée/,
  );
  expect(live.rows().join("\n")).toContain("mine.csv");
  expect(live.errors).toEqual([]);
  live.session.app.shutDown();
});

test("the sidebar stays closed through a reload", async () => {
  const live = new TestSession(await loadExample("sidebar"));
  await live.run();
  await live.press("s");
  live.files = {
    ...live.files,
    "app.ts": live.files["app.ts"].replace("Collapsible", "Edited"),
  };
  await live.run();
  expect(live.rows()[0]).toContain("Edited");
  expect(live.session.app.queryOne("#sidebar").hasClass("closed")).toBe(true);
  expect(live.errors).toEqual([]);
  live.session.app.shutDown();
});
