import { expect as cellworkExpect } from "cellwork/testing";
import { expect, test } from "vitest";
import { withoutScreen } from "./message.ts";

const screen = ["", "  Tea", "", "Cocoa", "", ""];

function messageFor(text: string): string {
  try {
    cellworkExpect(text).toContain("Coffee");
  } catch (error) {
    return error.message;
  }
}

test("a quotation of the whole screen is not repeated, and any other stays", () => {
  expect(withoutScreen(messageFor(screen.join("  \n")), screen)).toBe('Expected the screen to contain "Coffee".');
  expect(withoutScreen(messageFor("Tea\nCocoa"), screen)).toBe(messageFor("Tea\nCocoa"));
});
