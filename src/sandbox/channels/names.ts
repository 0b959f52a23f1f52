import * as v from "valibot";
import { list, text } from "../problem.ts";
import type { Channel } from "../protocol.ts";

const names = list(text(200), 2000);
const report = v.object({ types: names, ids: names, classes: names, variables: v.record(v.string(), text(200)) });

/** The names in the running app, for the editor's completion. */
export const namesChannel: Channel<never, v.InferOutput<typeof report>> = { name: "names", report };
