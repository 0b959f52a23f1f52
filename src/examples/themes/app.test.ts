import { expect, runTest, test } from "cellwork/testing";
import ThemesApp from "./app.ts";

test("the highlighted theme colours the app", async () => {
  const pilot = await runTest(ThemesApp);
  const { x, y } = pilot.app.queryOne(".primary").region;
  const ember = pilot.cell(x, y).background;
  expect(pilot.app.theme).toBe("ember");
  await pilot.press("down", "down");
  expect(pilot.app.theme).toBe("textual-light");
  expect(pilot.cell(x, y).background).not.toBe(ember);
});
