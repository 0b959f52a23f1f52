import type { ClassDescription, Declared, MessageRow } from "../../framework/reference/describe-class.ts";

/** An option, a property or a method. */
export interface MemberRow extends Declared {
  readonly name: string;
  /** Its type, or a method's parameters and result. */
  readonly type: string;
  readonly description: string;
}

/** What the source adds to a message's row. */
export interface MessageDocs {
  readonly description?: string;
  readonly fields?: readonly string[];
}

/** What the tables show of a class. `describeClass` gives the part that is known at run time. */
export interface ClassTablesData extends ClassDescription {
  readonly messages: readonly (MessageRow & MessageDocs)[];
  readonly options?: readonly MemberRow[];
  readonly reactives?: readonly MemberRow[];
  readonly properties?: readonly MemberRow[];
  readonly methods?: readonly MemberRow[];
}

/** The reference page of a built-in widget. Its members are those that it declares itself: see `withInherited`. */
export interface WidgetPage extends Required<ClassTablesData> {
  readonly description: string;
  /** The ways to call its constructor. */
  readonly signatures: readonly string[];
  readonly example: string;
  /** The example as a whole `app.ts`. */
  readonly exampleApp: string;
}

/** The first row of each name, so that what a class declares hides what it inherits. */
export function firstOfEach<Row extends { readonly name: string }>(rows: readonly Row[]): Row[] {
  return rows.filter((row, at) => rows.findIndex(({ name }) => name === row.name) === at);
}

/** A page with the properties and methods of its base classes too. */
export function withInherited(page: WidgetPage, pages: readonly WidgetPage[]): WidgetPage {
  const chain = [page, ...page.bases.flatMap((base) => pages.filter(({ name }) => name === base))];
  const merged = (kind: "reactives" | "properties" | "methods"): MemberRow[] =>
    firstOfEach(chain.flatMap((each) => each[kind]));
  return { ...page, reactives: merged("reactives"), properties: merged("properties"), methods: merged("methods") };
}
