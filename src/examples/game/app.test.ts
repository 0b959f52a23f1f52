import { expect, runTest, test } from "cellwork/testing";
import GameApp from "./app.ts";

test("equal tiles merge, once a move", async () => {
  const pilot = await runTest(GameApp);
  pilot.app.game.set({ tiles: [8, 8, 16, 0, ...Array(12).fill(0)], score: 0 });
  await pilot.press("right");
  expect(pilot.screenText()).toMatch(/16 +16/);
  expect(pilot.screenText()).toContain("Score 16");
});

test("a stuck board ends the game", async () => {
  const pilot = await runTest(GameApp);
  pilot.app.game.set({
    tiles: [2, 4, 2, 4, 4, 2, 4, 2, 2, 4, 2, 4, 4, 2, 4, 2],
    score: 9,
  });
  await pilot.press("left");
  expect(pilot.screenText()).toContain("No moves left");
  await pilot.press("n");
  expect(pilot.screenText()).toContain("Score 0");
});
