import type { ReactElement, ReactNode } from "react";
import type { Declared } from "../../framework/reference/describe-class.ts";
import { formatTcss } from "../editor/tcss/format.ts";
import { TcssBlock } from "./code.tsx";
import type { ClassTablesData, MemberRow } from "./model.ts";
import { Prose } from "./prose.tsx";
import "./reference.css";

/** So many inherited rows from one class, or more, start folded. */
const FOLD_FROM = 5;

interface SectionProps<Row extends Declared> {
  readonly title: string;
  /** The class whose rows are not inherited. */
  readonly owner: string;
  readonly rows: readonly Row[] | undefined;
  readonly show: (rows: readonly Row[]) => ReactNode;
  readonly foldFrom?: number;
}

/** A class's own rows, and then those of each base class. */
function Section<Row extends Declared>({
  title,
  owner,
  rows = [],
  show,
  foldFrom = FOLD_FROM,
}: SectionProps<Row>): ReactElement | null {
  if (rows.length === 0) return null;
  const groups = [...new Set(rows.map(({ from }) => from))].map((from) => rows.filter((row) => row.from === from));
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {groups.map((group) => {
        const [{ from }] = group;
        if (from === owner) return <div key={from}>{show(group)}</div>;
        return (
          <details key={from} open={group.length < foldFrom}>
            <summary>From {from}</summary>
            {show(group)}
          </details>
        );
      })}
    </section>
  );
}

/** Makes a table with a term and its description for each row. */
function table<Row>(
  cells: (row: Row) => readonly [key: string, term: ReactNode, description: ReactNode],
): (rows: readonly Row[]) => ReactElement {
  return (rows) => (
    <dl>
      {rows.map(cells).map(([key, term, description]) => (
        <div key={key}>
          <dt>{term}</dt>
          <dd>{description}</dd>
        </div>
      ))}
    </dl>
  );
}

const members = (separator: string) =>
  table(({ name, type, description }: MemberRow) => [
    name,
    <code key="term">
      <b>{name}</b>
      {type && separator + type}
    </code>,
    <Prose key="description" text={description} />,
  ]);

const bindings = table(({ keys, action, description }: ClassTablesData["bindings"][number]) => [
  `${keys} ${action} ${description}`,
  <>
    {keys.map((key) => (
      <kbd key={key}>{key}</kbd>
    ))}{" "}
    <code>{action}</code>
  </>,
  description,
]);

const messages = table(
  ({ name, handler, bubbles, description = "", fields = [] }: ClassTablesData["messages"][number]) => [
    name,
    <code key="term">
      <b>{name}</b>
    </code>,
    <>
      <Prose text={`${description} Handle it in \`${handler}\`.${bubbles ? "" : " It does not bubble."}`} />
      {fields.map((field) => (
        <code key={field} className="reference-field">
          {field}
        </code>
      ))}
    </>,
  ],
);

const componentClasses = table(({ name, meaning }: ClassTablesData["componentClasses"][number]) => [
  name,
  <code key="term">
    <b>.{name}</b>
  </code>,
  <Prose key="description" text={meaning} />,
]);

const defaultCss = (sheets: ClassTablesData["defaultCss"]): ReactElement => (
  <TcssBlock code={formatTcss(sheets.map(({ css }) => css).join("\n")).trimEnd()} />
);

/** The tables of a class: of a built-in one from its page, or of a user's own from `describeClass`. */
export function ClassTables({ description }: { readonly description: ClassTablesData }): ReactElement {
  const owner = description.name;
  return (
    <div className="reference-tables">
      <Section title="Options" owner={owner} rows={description.options} show={members(": ")} />
      <Section title="Reactive properties" owner={owner} rows={description.reactives} show={members(": ")} />
      <Section title="Messages" owner={owner} rows={description.messages} show={messages} />
      <Section title="Bindings" owner={owner} rows={description.bindings} show={bindings} />
      <Section title="Component classes" owner={owner} rows={description.componentClasses} show={componentClasses} />
      <Section title="Other properties" owner={owner} rows={description.properties} show={members(": ")} />
      <Section title="Methods" owner={owner} rows={description.methods} show={members("")} />
      <Section title="Default CSS" owner={owner} rows={description.defaultCss} show={defaultCss} foldFrom={1} />
    </div>
  );
}
