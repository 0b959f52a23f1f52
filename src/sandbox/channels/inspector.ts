import * as v from "valibot";
import { list, locationSchema, text } from "../problem.ts";
import { type Channel, valueSchema } from "../protocol.ts";

export const MOST_NODES = 20_000;
/** A longer value is shown, but not offered for editing. */
export const LONGEST_EDITABLE = 20_000;

const integer = v.pipe(v.number(), v.safeInteger());
const count = v.pipe(integer, v.minValue(0));
const name = text(200);
const cells = v.pipe(v.number(), v.finite());
const sides = v.object({ top: cells, right: cells, bottom: cells, left: cells });
const swatch = v.optional(v.pipe(v.string(), v.regex(/^#[\da-f]{6,8}$/i)));

const nodeSchema = v.object({
  /** Stands for the widget as long as it lives. */
  key: integer,
  depth: v.pipe(count, v.maxValue(MOST_NODES)),
  type: name,
  id: v.optional(name),
  /** Each with its dot, as in `.big.red`. */
  classes: text(2000),
  isShown: v.boolean(),
});

const boxSchema = v.object({
  key: integer,
  label: name,
  region: v.object({ x: cells, y: cells, width: cells, height: cells }),
  margin: sides,
  border: sides,
  padding: sides,
});

const declarationSchema = v.object({
  name,
  /** How many declarations of that name come before it in its rule. */
  nth: count,
  /** With `!important`, if it has that. */
  value: text(2000),
  swatch,
  isOverridden: v.boolean(),
});

const ruleSchema = v.object({
  /** The path of its stylesheet. Undefined for inline styles. */
  sheet: v.optional(text(500)),
  /** The selector that matched, spelled out. */
  selector: text(2000),
  /** All its selectors, and how many rules of the sheet have the same before it: that finds it after an edit too. */
  head: text(20_000),
  nth: count,
  /** The selector for a rule that overrides this one for the widget. */
  override: text(2000),
  declarations: list(declarationSchema, 300),
});

const sheetSchema = v.object({
  path: text(500),
  /** For a stylesheet in code that may be the user's. */
  text: v.optional(text(100_000)),
  /** For one that may be built in: the reference page that tells of it. */
  page: v.optional(name),
});

const stateSchema = v.object({
  name,
  kind: text(50),
  value: valueSchema,
  /** The value as code, if it can be edited. */
  code: v.optional(text(LONGEST_EDITABLE)),
});

const bindingSchema = v.object({
  owner: name,
  keys: list(name, 50),
  action: name,
  description: text(500),
  /** `waiting` for the focus to come; `shadowed` by another binding or by typing; `off` by `checkAction`. */
  status: v.picklist(["active", "waiting", "shadowed", "off"]),
});

const classSchema = v.object({
  name,
  bases: list(name, 50),
  bindings: list(v.object({ from: name, keys: list(name, 50), action: name, description: text(500) }), 300),
  messages: list(v.object({ from: name, name, field: name, handler: name, bubbles: v.boolean() }), 100),
  componentClasses: list(v.object({ from: name, name, meaning: text(1000) }), 200),
  defaultCss: list(v.object({ from: name, css: text(20_000) }), 50),
  reactives: list(v.object({ from: name, name, type: name, description: text(500) }), 200),
});

const detailsSchema = v.object({
  box: boxSchema,
  classes: list(name, 100),
  /** The selector for a new rule. */
  selector: text(2000),
  source: v.optional(locationSchema),
  /** The reference page of its class, or of the nearest built-in base class. */
  page: v.optional(name),
  /** Its own rules, those it inherits from and those of its component classes, each with the strongest first. */
  cascade: list(
    v.object({
      kind: v.picklist(["own", "inherited", "part"]),
      key: integer,
      label: name,
      rules: list(ruleSchema, 300),
    }),
    200,
  ),
  sheets: list(sheetSchema, 300),
  /** The file that new rules go to, if the app has one. */
  stylesheet: v.optional(text(500)),
  appClass: name,
  computed: list(v.object({ name, value: text(500), swatch, isSet: v.boolean() }), 400),
  state: list(stateSchema, 200),
  bindings: list(bindingSchema, 300),
  about: classSchema,
});

const report = v.variant("type", [
  /** Keeps the first `head` and the last `tail` nodes of the tree, in document order, and replaces the rest. */
  v.object({ type: v.literal("tree"), head: count, tail: count, nodes: list(nodeSchema, MOST_NODES) }),
  v.object({ type: v.literal("details"), details: v.optional(detailsSchema) }),
  v.object({ type: v.literal("highlight"), box: v.optional(boxSchema) }),
  v.object({ type: v.literal("matches"), selector: v.string(), keys: list(integer, MOST_NODES) }),
  v.object({ type: v.literal("variables"), variables: list(v.tuple([name, text(500)]), 2000) }),
  v.object({ type: v.literal("answer"), id: integer, key: v.optional(integer), error: v.optional(text(2000)) }),
]);

export type TreeNode = v.InferOutput<typeof nodeSchema>;
export type Box = v.InferOutput<typeof boxSchema>;
export type NodeDetails = v.InferOutput<typeof detailsSchema>;
export type RuleRow = v.InferOutput<typeof ruleSchema>;
export type DeclarationRow = v.InferOutput<typeof declarationSchema>;
export type SheetRow = v.InferOutput<typeof sheetSchema>;
export type StateRow = v.InferOutput<typeof stateSchema>;
export type BindingRow = v.InferOutput<typeof bindingSchema>;
export type InspectorReport = v.InferOutput<typeof report>;

export interface Cell {
  readonly x: number;
  readonly y: number;
}

/** What the page wants to hear of, and the pseudo-classes that it forces. */
export interface Watch {
  readonly selected?: number;
  /** The widget to shade: a key, or the one at a cell. */
  readonly hovered?: number | Cell;
  readonly search?: string;
  readonly forced: readonly (readonly [key: number, names: readonly string[]])[];
}

/** Each of these gets an `answer`. */
export type Request =
  | { type: "pick"; cell: Cell }
  | { type: "set-class"; key: number; name: string; isOn: boolean }
  | { type: "set-inline"; key: number; name: string; value: string | undefined }
  | { type: "set-state"; key: number; index: number; code: string };

export type InspectorCommand = { type: "watch"; watch: Watch } | (Request & { id: number });

export const inspectorChannel: Channel<InspectorCommand, InspectorReport> = { name: "inspector", report };
