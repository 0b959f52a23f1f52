import fc from "fast-check";
import { expect, test } from "vitest";
import { parseStylesheet } from "../../../framework/tcss/parser.ts";
import { formatSelector } from "../../../framework/tcss/selector.ts";
import { tokenize } from "../../../framework/tcss/tokenizer.ts";
import { formatTcss } from "./format.ts";

test("lays out rules, nesting, variables and comments", () => {
  const source = `$a:red
/* top */
Screen>.a,#b:hover{color:$a!important;   /* why */


 background : rgb( 1,2 , 3 ) 50%;&.on{width:1fr}} # note
Label{}`;
  expect(formatTcss(source).split("\n")).toEqual([
    "$a: red;",
    "/* top */",
    "Screen > .a, #b:hover {",
    "  color: $a !important; /* why */",
    "",
    "  background: rgb(1, 2, 3) 50%;",
    "  &.on {",
    "    width: 1fr;",
    "  }",
    "} # note",
    "",
    "Label {",
    "}",
    "",
  ]);
});

const comments = (text) =>
  tokenize(text)
    .filter(({ type }) => type === "comment")
    .map((token) => token.text.trimEnd());

test("is idempotent and keeps every comment, whatever the text", () => {
  const pieces = [
    ...'{};:,>&.!()#"*/ \n',
    "\n\n",
    "\r\n",
    "color",
    "red",
    "Label",
    "$a",
    "/* c */",
    "/* a\nb */",
    "# c\n",
    "1",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }).map((parts) => parts.join(""));
  const check = (source) => {
    const formatted = formatTcss(source);
    expect(formatTcss(formatted)).toBe(formatted);
    expect(comments(formatted)).toEqual(comments(source));
  };
  fc.assert(fc.property(text, check), { seed: 1, numRuns: 5000 });
});

test("keeps the meaning of a sound stylesheet", () => {
  const gap = fc.constantFrom("", " ", "\n", "\n\n  ", " /* c */ ", " # c\n");
  const joined = (...parts) =>
    fc
      .tuple(...parts.flatMap((part) => [typeof part === "string" ? fc.constant(part) : part, gap]))
      .map((all) => all.join(""));
  const selector = fc.constantFrom("A", "A .b", "A.b", "A>B", "A :hover", "A:hover,#c", "* > .d");
  const declaration = fc.oneof(
    joined("color", ":", "rgb(1,2,3) 5%", ";"),
    joined("margin", ":", "1 2", "!important", ";"),
    joined("tint", ":", "$v", ";"),
  );
  const many = (part) => fc.array(part, { maxLength: 3 }).map((all) => all.join(""));
  const rule = (body) => joined(selector, "{", body, fc.constantFrom("", "width:1"), "}");
  const sheet = joined(
    fc.constantFrom("$v:red;", "$v: red # c\n"),
    many(rule(many(fc.oneof(declaration, rule(many(declaration)))))),
  );
  const meaning = (text) => {
    const { rules, diagnostics } = parseStylesheet(text, new Map());
    expect(diagnostics).toEqual([]);
    return rules.map((each) => [
      each.selectors.map(formatSelector),
      each.declarations.map(({ values, important }) => [values, important]),
    ]);
  };
  fc.assert(
    fc.property(sheet, (source) => void expect(meaning(formatTcss(source))).toEqual(meaning(source))),
    { seed: 1, numRuns: 300 },
  );
});
