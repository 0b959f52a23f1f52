import { expect, test } from "vitest";
import { Heartbeat } from "./heartbeat.ts";

test("four missed beats are a hang, which only the right answer ends", () => {
  const [pings, changes]: [number[], boolean[]] = [[], []];
  const heartbeat = new Heartbeat(
    (id) => pings.push(id),
    (isHung) => changes.push(isHung),
  );
  const beat = (times: number) => Array.from({ length: times }, () => heartbeat.beat());
  beat(10);
  heartbeat.answered(pings[0]);
  beat(4);
  expect(changes).toEqual([]);
  beat(1);
  heartbeat.answered(pings[0]);
  expect(changes).toEqual([true]);
  heartbeat.answered(pings[1]);
  expect(changes).toEqual([true, false]);
});
