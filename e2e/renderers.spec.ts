import { expect, type Page, test } from "@playwright/test";
import { clickCell, expectScreen } from "./support/playground.ts";

/** Opens the first example in a browser that gives this name for its WebGL device. */
async function openWithDevice(page: Page, device: string): Promise<void> {
  await page.addInitScript((device) => {
    const UNMASKED_RENDERER = 0x9246;
    const { getParameter } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.getParameter = function (name) {
      return name === UNMASKED_RENDERER ? device : getParameter.call(this, name);
    };
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: string, options?: object) {
        if (kind === "webgl2") document.body.dataset.askedForWebgl = "yes";
        return getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
      },
    });
  }, device);
  await page.goto("./?embed=terminal");
  await expect(page.locator("body")).toHaveAttribute("data-asked-for-webgl");
  await clickCell(page, "Cheer ");
  await expectScreen(page, "1 cheer so far");
}

test("WebGL draws only with a graphics card, and the DOM's rows line up without one", async ({ page, context }) => {
  await openWithDevice(page, "SwiftShader");
  await expect(page.locator(".xterm-rows")).toContainText("1 cheer so far");
  const drifts = await page
    .locator(".xterm-rows > div")
    .evaluateAll((rows) =>
      rows.map((row) => (row.lastElementChild?.getBoundingClientRect().right ?? 0) - row.getBoundingClientRect().right),
    );
  expect(Math.max(...drifts.map(Math.abs))).toBeLessThan(0.25);

  const withCard = await context.newPage();
  await openWithDevice(withCard, "A graphics card");
  await expect(withCard.locator(".xterm-screen canvas").first()).toBeVisible();
  const screenBox = (each: Page) => each.locator(".xterm-screen").boundingBox();
  await expect.poll(() => screenBox(withCard)).toEqual(await screenBox(page));
  await expect(page.locator(".xterm-screen canvas")).toHaveCount(0);
});
