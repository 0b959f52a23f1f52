import type { ESTree } from "vite";
import { firstOfEach, type MemberRow } from "../model.ts";
import { type Declaration, type SourceFile, type SourceIndex, textOf } from "./source-index.ts";

type ClassDeclaration = Declaration<ESTree.Class>;

export interface Member extends MemberRow {
  readonly kind: "reactives" | "properties" | "methods";
}

/** A doc comment's prose, with its paragraphs but without its line breaks and tags. */
export function proseOf(doc: string): string {
  return doc
    .split(/(?:^|\s)@(?:example|param|returns|throws|see)\b/)[0]
    .replace(/(?<!\n)\n(?!\n)\s*/g, " ")
    .trim();
}

/** The code of a doc comment's first `@example`. */
export function exampleOf(doc: string): string {
  return (
    /@example\s+([\s\S]*?)(?=\n@\w|$)/
      .exec(doc)?.[1]
      .replace(/^```\w*$/gm, "")
      .trim() ?? ""
  );
}

const typeOf = (file: SourceFile, annotation: ESTree.TSTypeAnnotation | null | undefined): string =>
  textOf(file, annotation?.typeAnnotation);

const parametersOf = (file: SourceFile, { params }: ESTree.Function): string =>
  params.map((each) => textOf(file, each.type === "TSParameterProperty" ? each.parameter : each)).join(", ");

function constructorsOf({ node }: ClassDeclaration): ESTree.Function[] {
  const all = node.body.body.flatMap((each) =>
    each.type === "MethodDefinition" && each.kind === "constructor" ? [each.value] : [],
  );
  // With overloads, the one that has a body is not for callers.
  return all.length > 1 ? all.filter(({ body }) => !body) : all;
}

/** The public instance members that a class declares. Overrides and actions count only if they have a doc comment. */
function membersOf(index: SourceIndex, declaration: ClassDeclaration, chainSource: string): Member[] {
  const { file, node } = declaration;
  const from = node.id?.name ?? "";
  const members = new Map<string, Member>();
  const add = (kind: Member["kind"], name: string, type: string, start: number): void => {
    const doc = file.docs.get(start) ?? "";
    if (/^[_#[]/.test(name) || doc.includes("@internal") || members.has(name)) return;
    members.set(name, { kind, name, type: index.spellOut(file, type), description: proseOf(doc), from });
  };
  const elements = node.body.body.filter((each) => each.type !== "StaticBlock" && each.type !== "TSIndexSignature");
  const setters = new Set(
    elements.filter((each) => "kind" in each && each.kind === "set").map(({ key }) => textOf(file, key)),
  );
  for (const member of elements) {
    const name = textOf(file, member.key);
    if (member.static || member.computed || (member.accessibility ?? "public") !== "public") continue;
    if ((member.override || /^action[A-Z]/.test(name)) && !file.docs.has(member.start)) continue;
    if (!("kind" in member)) {
      const type = typeOf(file, member.typeAnnotation);
      const isReactive = member.declare && new RegExp(`\\bproperty\\(\\s*this,\\s*("${name}"|[a-z])`).test(chainSource);
      add(isReactive || /^(Reactive|Readable)</.test(type) ? "reactives" : "properties", name, type, member.start);
    } else if (member.kind === "get") {
      add(setters.has(name) ? "reactives" : "properties", name, typeOf(file, member.value.returnType), member.start);
    } else if (member.kind === "method") {
      add(
        "methods",
        name,
        `(${parametersOf(file, member.value)}): ${typeOf(file, member.value.returnType)}`,
        member.start,
      );
    }
  }
  for (const each of constructorsOf(declaration).flatMap(({ params }) => params)) {
    if (each.type !== "TSParameterProperty" || (each.accessibility ?? "public") !== "public") continue;
    const [, name = "", type = ""] = /^(\w+)\??:? ?(.*?)(?: = .*)?$/.exec(textOf(file, each.parameter)) ?? [];
    add("properties", name, type, each.start);
  }
  return [...members.values()];
}

/** The members of a class and of its bases, each name once. */
export function membersOfChain(index: SourceIndex, chain: readonly ClassDeclaration[]): Member[] {
  // A subclass may be the one that makes a field reactive.
  const source = chain.map(({ file, node }) => file.text.slice(node.start, node.end)).join("\n");
  return firstOfEach(chain.flatMap((declaration) => membersOf(index, declaration, source)));
}

/** The options that a type, given as source text, allows: those of each `…Options` in it, less what it omits. */
function optionsIn(index: SourceIndex, file: SourceFile, type: string, seen: Set<unknown>): MemberRow[] {
  const rows = (type.match(/\b\w*(?:Options|Arguments)\b/g) ?? []).flatMap((name): MemberRow[] => {
    const found = index.resolve(file, name);
    if (
      !found ||
      seen.has(found.node) ||
      found.node.type === "ClassDeclaration" ||
      found.node.type === "ClassExpression"
    )
      return [];
    seen.add(found.node);
    if (found.node.type === "TSTypeAliasDeclaration")
      return optionsIn(index, found.file, textOf(found.file, found.node), seen);
    const { body, extends: bases } = found.node as ESTree.TSInterfaceDeclaration;
    const own = body.body.flatMap((member) => {
      const doc = found.file.docs.get(member.start) ?? "";
      if (member.type !== "TSPropertySignature" || doc.includes("@internal")) return [];
      const [key, text] = [textOf(found.file, member.key), typeOf(found.file, member.typeAnnotation)];
      return [
        {
          name: key,
          type: index.spellOut(found.file, text),
          description: proseOf(doc),
          from: name.replace(/Options$/, ""),
        },
      ];
    });
    return [...own, ...bases.flatMap((base) => optionsIn(index, found.file, textOf(found.file, base), seen))];
  });
  const [, utility, keys] = /\b(Omit|Pick)<[^"]*(".*")/.exec(type) ?? [];
  return rows.filter(({ name }) => !utility || keys.includes(`"${name}"`) === (utility === "Pick"));
}

/** The parameter lists of a class's constructor, which may be inherited, and the options that they take. */
export function constructionOf(
  index: SourceIndex,
  chain: readonly ClassDeclaration[],
): { parameters: string[]; options: MemberRow[] } {
  const owner = chain.find((each) => constructorsOf(each).length > 0);
  if (!owner) return { parameters: [""], options: [] };
  const parameters = constructorsOf(owner).map((each) => parametersOf(owner.file, each));
  // The default of an alias such as `ContainerArguments` counts only when it is given no argument.
  const types = parameters.join(" ").replace(/\b\w+Arguments<(?=\w+Options)/g, "<");
  const names = chain.map(({ node }) => node.id?.name ?? "");
  // An interface that is named after no class of the chain counts as the class's own.
  const options = optionsIn(index, owner.file, types, new Set())
    .map((row) => (names.includes(row.from) ? row : { ...row, from: names[0] }))
    .sort((a, b) => names.indexOf(a.from) - names.indexOf(b.from));
  return {
    parameters,
    options: firstOfEach(options),
  };
}

/** The class that a static field holds, as `ButtonPressed` in `static Pressed = ButtonPressed`, with its bases. */
export function classInField(
  index: SourceIndex,
  chain: readonly ClassDeclaration[],
  field: string,
): ClassDeclaration[] {
  for (const { file, node } of chain) {
    for (const member of node.body.body) {
      if (member.type !== "PropertyDefinition" || !member.static || textOf(file, member.key) !== field) continue;
      const [held, ...bases] = index.classChain(file, textOf(file, member.value));
      return held ? [{ ...held, doc: held.doc || (file.docs.get(member.start) ?? "") }, ...bases] : [];
    }
  }
  return [];
}
