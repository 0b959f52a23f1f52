import * as v from "valibot";
import { list, locationSchema, text } from "../problem.ts";
import { type Channel, valueSchema } from "../protocol.ts";

const cells = v.pipe(v.number(), v.safeInteger());
const sides = v.object({ top: cells, right: cells, bottom: cells, left: cells });

const nodeSchema = v.object({
  /** The child indexes that lead to it from the app, as in `0/2/1`. It mostly stays the same over a reload. */
  path: text(2000),
  type: text(200),
  id: v.optional(text(200)),
  classes: list(text(200), 50),
  isShown: v.boolean(),
});

const detailsSchema = v.object({
  path: text(2000),
  region: v.object({ x: cells, y: cells, width: cells, height: cells }),
  margin: sides,
  border: sides,
  padding: sides,
  styles: list(v.tuple([text(200), text(500)]), 200),
  state: list(v.object({ name: text(200), kind: text(50), value: valueSchema }), 200),
  source: v.optional(locationSchema),
});

const MOST_NODES = 10_000;

const report = v.variant("type", [
  v.object({ type: v.literal("tree"), nodes: list(nodeSchema, MOST_NODES) }),
  v.object({ type: v.literal("details"), details: v.optional(detailsSchema) }),
]);

export type TreeNode = v.InferOutput<typeof nodeSchema>;
export type NodeDetails = v.InferOutput<typeof detailsSchema>;
export type InspectorCommand = { type: "select"; path: string | undefined };

export const inspectorChannel: Channel<InspectorCommand, v.InferOutput<typeof report>> = { name: "inspector", report };
