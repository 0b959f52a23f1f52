import widgets from "virtual:reference";
import { Play } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { PROPERTIES } from "../../framework/tcss/properties.ts";
import type { Property } from "../../framework/tcss/property.ts";
import { setLayout } from "../layout/store.ts";
import { type Files, openAsNewProject, useProject } from "../project/store.ts";
import { Button } from "../ui/button.tsx";
import { ClassTables } from "./class-tables.tsx";
import { PageLink, TcssBlock } from "./code.tsx";
import { type WidgetPage, withInherited } from "./model.ts";
import { propertyExample } from "./property-example.ts";
import { Prose } from "./prose.tsx";
import { TypeScriptBlock } from "./typescript-block.tsx";

interface ExampleProps {
  readonly name: string;
  readonly files: Files;
  readonly activeFile: string;
  readonly children: ReactNode;
}

function Example({ name, files, activeFile, children }: ExampleProps): ReactElement {
  const run = (): void => {
    openAsNewProject(`${name} example`, files);
    useProject.getState().openFile(activeFile);
    setLayout({ activePane: "terminal" });
  };
  return (
    <section aria-label="Example">
      {children}
      <p className="reference-run">
        <Button small variant="primary" icon={<Play />} onClick={run}>
          Run example
        </Button>
        <span className="muted">Opens as a new project.</span>
      </p>
    </section>
  );
}

function Links({ title, names }: { readonly title: string; readonly names: readonly string[] }): ReactElement | null {
  if (names.length === 0) return null;
  return (
    <p className="reference-links">
      <span className="muted">{title}</span>
      {names.map((name) => (
        <PageLink key={name} name={name} />
      ))}
    </p>
  );
}

function WidgetArticle({ page }: { readonly page: WidgetPage }): ReactElement {
  return (
    <>
      <Links title="Extends" names={page.bases} />
      {page.description.split("\n\n").map((text) => (
        <p key={text}>
          <Prose text={text} />
        </p>
      ))}
      {page.example && (
        <Example name={page.name} files={{ "app.ts": page.exampleApp }} activeFile="app.ts">
          <TypeScriptBlock code={page.example} />
        </Example>
      )}
      <h3>Constructor</h3>
      <TypeScriptBlock code={page.signatures.join("\n")} />
      <ClassTables description={withInherited(page, widgets)} />
    </>
  );
}

function PropertyArticle({ name, property }: { readonly name: string; readonly property: Property }): ReactElement {
  const { help, syntax, keywords, initial, affects, example, portable, keys } = property;
  const isRelated = (other: string, { keys: otherKeys }: Property): boolean =>
    other.split("-")[0] === name.split("-")[0] || otherKeys.some((key) => keys.includes(key));
  const related = [...PROPERTIES]
    .filter(([other, row]) => other !== name && isRelated(other, row))
    .map(([other]) => other);
  const users = widgets.filter((page) =>
    page.defaultCss.some(({ from, css }) => from === page.name && new RegExp(`[\\s{;]${name}\\s*:`).test(css)),
  );
  const facts = {
    Syntax: `\`${syntax}\``,
    Keywords: keywords
      .filter((word) => !syntax.includes(word))
      .map((word) => `\`${word}\``)
      .join(" "),
    Default: initial === undefined ? "Unset" : `\`${initial}\``,
    "In code": `\`widget.styles.${name.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase())} = "${example}"\``,
    "A change": affects === "layout" ? "Lays the screen out again." : "Only repaints.",
    Portability: portable ? "" : "A Cellwork extension, which Python Textual does not have.",
  };
  return (
    <>
      <p>{help}</p>
      <Example name={name} files={propertyExample(name)} activeFile="app.tcss">
        <TcssBlock code={`${name}: ${example};`} />
      </Example>
      <dl>
        {Object.entries(facts)
          .filter(([, text]) => text)
          .map(([title, text]) => (
            <div key={title}>
              <dt>{title}</dt>
              <dd>
                <Prose text={text} />
              </dd>
            </div>
          ))}
      </dl>
      <Links title="Related" names={related} />
      <Links title="Set by" names={users.map((page) => page.name)} />
    </>
  );
}

/** The body of the page of a widget or a TCSS property. */
export function PageBody({ name }: { readonly name: string }): ReactElement {
  const page = widgets.find((each) => each.name === name);
  if (page) return <WidgetArticle page={page} />;
  const property = PROPERTIES.get(name);
  return property ? <PropertyArticle name={name} property={property} /> : <p>The reference has no page for {name}.</p>;
}
