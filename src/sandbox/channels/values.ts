import * as v from "valibot";
import { valueSchema } from "../log.ts";
import type { Channel } from "../protocol.ts";

const report = v.object({ ticket: v.number(), value: v.optional(valueSchema) });

/** Trades a preview's ticket for what it left out. There is no value when that is gone. */
export const valuesChannel: Channel<number, v.InferOutput<typeof report>> = { name: "values", report };
