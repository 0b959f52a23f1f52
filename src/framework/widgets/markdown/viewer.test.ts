import { Markdown, MarkdownViewer } from "cellwork";
import { runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";

const shown = (pilot) => pilot.rows().map((row) => row.trimEnd());
const filler = "text\n\n".repeat(10);
const files = {
  "docs/index.md": "[next](guide/a%20b.md#part) [gone](gone.md)",
  "docs/guide/a b.md": `[up](../index.md)\n\n${filler}### Part\n\n${filler}`,
};

test("lists the headings, and scrolls to the one chosen", async () => {
  const viewer = new MarkdownViewer(`# One\n\n${filler}## [b]Two\n\n${filler}`);
  const pilot = await runWidgets(viewer, { size: [40, 6] });
  expect(
    shown(pilot)
      .slice(1, 3)
      .map((row) => row.slice(0, 14).trimEnd()),
  ).toEqual([" ▼ Ⅰ One", " └── Ⅱ [b]Two"]);
  await pilot.click([9, 2]);
  expect(shown(pilot).filter((row) => row.slice(14).includes("[b]Two"))).toHaveLength(1);
  viewer.showTableOfContents = false;
  await pilot.pause();
  expect(pilot.screenText()).not.toContain("Ⅰ");
});

test("follows links between files, and goes back and forward", async () => {
  const viewer = new MarkdownViewer("Home", { showTableOfContents: false });
  const pilot = await runWidgets(viewer, { size: [30, 4], files });
  const visited = [];
  pilot.app.on(MarkdownViewer.NavigatorUpdated, () => visited.push(viewer.navigator.location));
  const topAfter = async (move) => {
    await move;
    await pilot.pause();
    return shown(pilot)
      .find((row) => /\w/.test(row))
      .match(/\w+/)[0];
  };
  expect(await topAfter(viewer.go("docs/index.md"))).toBe("next");
  expect(await topAfter(pilot.click([2, 0]))).toBe("Part");
  expect(await topAfter(viewer.back())).toBe("next");
  expect(await topAfter(viewer.back())).toBe("Home");
  expect([viewer.navigator.start, viewer.navigator.end]).toEqual([true, false]);
  expect(await topAfter(viewer.forward())).toBe("next");
  expect(visited).toEqual(["docs/index.md", "docs/guide/a b.md#part", "docs/index.md", "", "docs/index.md"]);
});

test("a missing file changes nothing, and a link to one reaches the app", async () => {
  const viewer = new MarkdownViewer({ showTableOfContents: false });
  const pilot = await runWidgets(viewer, { size: [30, 4], files });
  const clicked = [];
  pilot.app.on(Markdown.LinkClicked, ({ href }) => clicked.push(href));
  await viewer.go("docs/index.md");
  await expect(viewer.go("nothing.md")).rejects.toThrow(/docs\/nothing\.md/);
  await pilot.click([8, 0]);
  expect([clicked, viewer.navigator.location, viewer.navigator.start]).toEqual([["gone.md"], "docs/index.md", true]);
});

test("opens a file at an anchor on mount, and scrolls by key", async () => {
  class Docs extends MarkdownViewer {
    onMount() {
      return this.go("docs/guide/a b.md#part");
    }
  }
  const viewer = new Docs();
  const pilot = await runWidgets(viewer, { size: [40, 4], files });
  expect(
    shown(pilot)
      .slice(0, 2)
      .map((row) => row.slice(10))
      .join(),
  ).toContain("Part");
  await pilot.press("home");
  expect(shown(pilot)[0]).toContain("up");
});
