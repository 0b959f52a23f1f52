import { expect, test } from "vitest";
import { ManualClock } from "../../framework/host/clock.ts";
import { FloodGate } from "./flood-gate.ts";

test("a flood shows its start at once, then its end and a count, and the gate opens again", () => {
  const clock = new ManualClock();
  const seen: string[] = [];
  const gate = new FloodGate<number>(3, (items, dropped) => seen.push(`${dropped}:${items}`), clock);
  for (let item = 1; item <= 10; item++) gate.push(item);
  expect(seen.splice(0)).toEqual(["0:1", "0:2", "0:3"]);
  clock.advance(250);
  expect(seen.splice(0)).toEqual(["4:8,9,10"]);
  gate.push(11);
  gate.push(12);
  clock.advance(250);
  gate.push(13);
  expect(seen).toEqual(["0:11,12", "0:13"]);
});
