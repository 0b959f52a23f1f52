import * as v from "valibot";
import { list, problemSchema, text } from "../problem.ts";
import type { Channel, Files } from "../protocol.ts";

const result = v.object({
  name: text(500),
  status: v.picklist(["passed", "failed", "skipped"]),
  seconds: v.number(),
  problem: v.optional(problemSchema),
  /** What the app of a failed test showed last. */
  screen: v.optional(list(text(1000), 200)),
  /** The same in colour, as SVG. It is untrusted, so the page shows it only as an image. */
  picture: v.fallback(v.optional(v.pipe(v.string(), v.maxLength(500_000))), undefined),
});
export type TestReport = v.InferOutput<typeof result>;

const report = v.variant("type", [
  v.object({ type: v.literal("started"), name: text(500), timeout: v.fallback(v.number(), Number.POSITIVE_INFINITY) }),
  v.object({ type: v.literal("result"), result }),
  v.object({ type: v.literal("done") }),
]);

/** Runs one test file. It is meant for a sandbox of its own, which the page closes if a test never yields. */
export const testsChannel: Channel<{ readonly files: Files; readonly path: string }, v.InferOutput<typeof report>> = {
  name: "tests",
  report,
};
