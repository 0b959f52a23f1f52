import { expect, test } from "vitest";
import { PageDriver } from "./page-driver.ts";

function setUp() {
  const sent: string[] = [];
  const driver: PageDriver = new PageDriver(
    (message) => message.type === "output" && sent.push(message.data),
    () => {
      driver.write("everything");
      return true;
    },
  );
  return { driver, sent };
}

test("small frames wait for the page, in order", () => {
  const { driver, sent } = setUp();
  for (const frame of "abcd") driver.write(frame);
  expect(sent).toEqual(["a", "b"]);
  driver.painted();
  expect(sent).toEqual(["a", "b", "cd"]);
});

test("a long backlog becomes one repaint, and a copy survives it", () => {
  const { driver, sent } = setUp();
  for (const frame of ["a", "b", "\x1b]52;c;aGk=\x07", ...Array(50).fill("x".repeat(5000))]) driver.write(frame);
  driver.painted();
  driver.painted();
  expect(sent).toEqual(["a", "b", "everything", "\x1b]52;c;aGk=\x07"]);
});
