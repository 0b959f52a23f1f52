import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUILTIN_THEMES, Color, EASINGS } from "cellwork";
import { expect, test } from "vitest";
import { BORDERS } from "../src/framework/tcss/borders.ts";
import { PROPERTIES } from "../src/framework/tcss/properties.ts";
import { PSEUDO_CLASSES } from "../src/framework/tcss/selector.ts";
import facts from "./reference/tcss.json";

const themeFolder = join(import.meta.dirname, "reference", "themes");

test("the portable properties, pseudo-classes, easings and borders are Textual's", () => {
  const portable = [...PROPERTIES].filter(([, property]) => property.portable).map(([name]) => name);
  expect(portable.sort()).toEqual(facts.properties.toSorted());
  expect([...PSEUDO_CLASSES.keys()].sort()).toEqual(facts.pseudo_classes.toSorted());
  expect(Object.keys(EASINGS).sort()).toEqual(facts.easings.toSorted());
  expect(Object.keys(BORDERS).sort()).toEqual(Object.keys(facts.borders).sort());
});

test("every colour name has its value", () => {
  for (const [name, hex] of Object.entries(facts.colors))
    expect(Color.parse(name).rgb, name).toBe(Color.parse(hex).rgb);
});

test.each(readdirSync(themeFolder))("%s is derived as Textual derives it", (file) => {
  const { resolved } = JSON.parse(readFileSync(join(themeFolder, file), "utf8"));
  const { variables } = BUILTIN_THEMES.find(({ name }) => `${name}.json` === file);
  expect([...variables.keys()].sort()).toEqual(Object.keys(resolved).sort());
  const differing = Object.entries(resolved).filter(([name, text]) => {
    const [want, got] = [Color.tryParse(text), Color.tryParse(variables.get(name))];
    if (!want || !got) return text !== variables.get(name);
    // Shades are truncated, so the last bit depends on the order of floating-point steps.
    return want.a !== got.a || ["r", "g", "b"].some((channel) => Math.abs(want[channel] - got[channel]) > 1);
  });
  expect(differing.map(([name, text]) => `${name}: want ${text}, got ${variables.get(name)}`)).toEqual([]);
});
