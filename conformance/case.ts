import type { Widget } from "cellwork";

/** A node of a case's tree. See README.md. */
export interface CaseNode {
  readonly type: string;
  readonly id?: string;
  readonly classes?: string;
  readonly props?: Readonly<Record<string, unknown>>;
  readonly children?: readonly CaseNode[];
}

export type Step =
  | { do: "press"; key: string }
  | { do: "hover" | "click"; at: [number, number] }
  | { do: "wheel"; at: [number, number]; direction: "up" | "down" | "left" | "right" }
  | { do: "resize"; size: [number, number] }
  | { do: "toggle_class"; id: string; name: string }
  | { do: "set"; id: string; name: string; value: unknown }
  | { do: "update"; id: string; content: unknown }
  | { do: "mount"; id?: string; tree: CaseNode[] }
  | { do: "remove"; id: string }
  | { do: "theme"; name: string }
  | { do: "notify"; message: string; title?: string; severity?: "information" | "warning" | "error" }
  | { do: "push_screen"; modal: boolean; tree: CaseNode[] }
  | { do: "pop_screen" };

export interface Case {
  readonly id: string;
  readonly tcss?: string;
  readonly size: [number, number];
  readonly css?: string;
  readonly theme?: string;
  readonly title?: string;
  readonly sub_title?: string;
  readonly types?: Readonly<Record<string, { extends: string; default_css?: string }>>;
  readonly bindings?: readonly { key: string; description?: string; show?: boolean; priority?: boolean }[];
  readonly tree: readonly CaseNode[];
  readonly steps?: readonly Step[];
}

export type WidgetType = new (...args: unknown[]) => Widget;

/** A node's props in camelCase, with its id and classes. */
export type Props = Record<string, unknown>;

/** How cases create and read one kind of widget. Types without an adapter are containers. */
export interface Adapter {
  /** `type` is the widget's class, or the subclass that the case declares. */
  create(type: WidgetType, props: Props, children: Widget[]): Widget;
  /** Fills it once it is mounted. */
  mounted?(widget: Widget, props: Props): void;
  /** What the case's `values` record of it. */
  value?(widget: Widget): unknown;
}

export type Adapters = Readonly<Record<string, Adapter>>;

/** Creates a widget whose constructor takes the prop `main` and then options. */
export function withMainValue(main: string): Adapter["create"] {
  return (type, { [main]: value, ...options }) => new type(value, options);
}

export const toCamelCase = (name: string): string =>
  name.replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase());
