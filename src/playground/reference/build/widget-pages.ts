import * as cellwork from "../../../framework/index.ts";
import { describeClass } from "../../../framework/reference/describe-class.ts";
import { readSources } from "../../editor/build/cache.ts";
import type { MemberRow, WidgetPage } from "../model.ts";
import { classInField, constructionOf, exampleOf, type Member, membersOfChain, proseOf } from "./members.ts";
import { SourceIndex } from "./source-index.ts";

type NodeType = typeof cellwork.Widget;

/** Every widget, screen and app class that `cellwork` exports, by its exported name. */
export function exportedWidgets(): Map<string, NodeType> {
  const found = Object.entries(cellwork as Record<string, unknown>).filter(
    ([, value]) => typeof value === "function" && value.prototype instanceof cellwork.DomNode,
  );
  return new Map((found as [string, NodeType][]).sort(([a], [b]) => a.localeCompare(b)));
}

/** Makes a whole `app.ts` of an example, which is either the body of `compose` or a module with a default export. */
export function toApp(name: string, example: string): string {
  const isModule = /^export default /m.test(example);
  const body = example.replace(/^(?=.)/gm, "    ");
  const code = isModule
    ? example
    : `export default class ${name}Example extends App {\n  *compose() {\n${body}\n  }\n}`;
  const bare = code.replace(/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*/g, "");
  const declared = new Set([...bare.matchAll(/\b(?:class|const|let|function) (\w+)/g)].map((match) => match[1]));
  const used = new Set(bare.match(/(?<![.\w])(?:[A-Z]\w*|\w+(?=[(.]))/g));
  const imports = [...used].filter((word) => word in cellwork && !declared.has(word)).sort();
  return `import { ${imports.join(", ")} } from "cellwork";\n\n${code}\n`;
}

/** The reference pages, from the classes' statics and the doc comments in their source. */
export function widgetPages(): WidgetPage[] {
  const index = new SourceIndex(readSources("src/framework"));
  const widgets = exportedWidgets();
  return [...widgets].map(([name, type]) => {
    const chain = index.classChain(index.file("index.ts"), name);
    if (chain.length === 0) throw new Error(`The reference cannot find the class declaration of ${name}.`);
    // Base classes without a page of their own count as a part of the nearest class that has one.
    const nextPage = chain.findIndex(({ node }, at) => at > 0 && widgets.has(node.id?.name ?? ""));
    const members = membersOfChain(index, chain.slice(0, nextPage < 0 ? undefined : nextPage));
    const rows = (wanted: Member["kind"]): MemberRow[] =>
      members.filter(({ kind }) => kind === wanted).map(({ kind: _kind, ...row }) => ({ ...row, from: name }));
    const described = describeClass(type);
    const messages = described.messages.map((row) => {
      const classes = classInField(index, chain, row.field).filter(({ node }) => node.id?.name !== "Message");
      const fields = membersOfChain(index, classes).filter(({ kind }) => kind !== "methods");
      const description = proseOf(classes[0]?.doc ?? "");
      return { ...row, description, fields: fields.map((field) => `${field.name}: ${field.type}`) };
    });
    const { parameters, options } = constructionOf(index, chain);
    const example = exampleOf(chain[0].doc);
    return {
      ...described,
      name,
      bases: described.bases.filter((base) => widgets.has(base)),
      description: proseOf(chain[0].doc),
      signatures: parameters.map((list) => `new ${name}(${list})`),
      example,
      exampleApp: example && toApp(name, example),
      messages,
      options,
      reactives: rows("reactives"),
      properties: rows("properties"),
      methods: rows("methods"),
    };
  });
}
