import { expect, type Locator, type Page } from "@playwright/test";
import { sampleCover, sampleLesson } from "../../src/playground/lessons/format/sample.ts";
import { toLink } from "../../src/playground/lessons/format/transport.ts";

type Files = Record<string, string>;

/** A workshop's folder. Each lesson asks for "Hello, world" in place of "Change me", unless its files say otherwise. */
export function workshopOf(id: string, lessons: Record<string, Files>): Files {
  const entries = Object.entries(lessons).flatMap(([title, files], index) =>
    Object.entries({ ...sampleLesson(title), ...files }).map(([path, text]) => [`${index + 1}-${title}/${path}`, text]),
  );
  return { "workshop.md": sampleCover(id, `The ${id} workshop`), ...Object.fromEntries(entries) };
}

export const workshopLink = (files: Files, lesson = ""): string => `./#lessons/${toLink(files)}/${lesson}`;

export const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });

export const sidePane = (page: Page): Locator => page.locator("[data-pane=side]");

export async function expectHeading(page: Page, name: string): Promise<void> {
  await expect(sidePane(page).getByRole("heading", { level: 2 })).toHaveText(name);
}

/** Presses Check, and waits for the verdict. */
export async function expectCheck(page: Page, verdict: "Well done" | "Not yet"): Promise<void> {
  await button(page, "Check").click();
  await expect(page.locator(".lesson-verdict")).toContainText(verdict, { timeout: 40_000 });
}
