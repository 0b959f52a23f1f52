import { nearest } from "../text/suggest.ts";
import { Fault, type Range } from "./diagnostics.ts";
import { PROPERTIES } from "./properties.ts";

// Web properties that exist here under another name and take the same kind of value.
const RENAMED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "background-color": "background",
    "text-color": "color",
    foreground: "color",
    "font-weight": "text-style",
    "font-style": "text-style",
    "text-decoration": "text-style",
    "white-space": "text-wrap",
    cursor: "pointer",
    gap: "grid-gutter",
    "grid-gap": "grid-gutter",
    "row-gap": "grid-gutter-horizontal",
    "column-gap": "grid-gutter-vertical",
    "grid-template-columns": "grid-columns",
    "grid-template-rows": "grid-rows",
    "border-style": "border",
    "flex-direction": "layout",
    "justify-content": "align-horizontal",
    "align-items": "align-vertical",
    "vertical-align": "content-align-vertical",
    left: "offset-x",
    top: "offset-y",
    float: "dock",
  }),
);

const ONE_FONT =
  "A terminal has one font in one size. Use text-style for emphasis, or the Digits widget for big numbers.";
const NO_COUNTERPART: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "border-radius": 'For rounded corners, write "border: round $primary".',
    "border-width": 'A border is always one cell wide. For a stronger one, write "border: heavy $primary".',
    "z-index": 'Declare "layers: below above" on the parent, then put the widget on one with "layer: above".',
    flex: 'Share space with fractions, as in "width: 1fr".',
    "flex-grow": 'Share space with fractions, as in "width: 1fr".',
    "box-shadow": 'Set a widget apart with a border, as in "border: tall $primary".',
    right: 'Pin a widget to an edge with "dock: right".',
    bottom: 'Pin a widget to an edge with "dock: bottom".',
    animation: "Use transition, or call animate() in code.",
    font: ONE_FONT,
    "font-size": ONE_FONT,
    "font-family": ONE_FONT,
    "line-height": ONE_FONT,
  }),
);

/** The fault for a property that does not exist, with the best remedy we know. */
export function unknownProperty(name: string, value: string, range: Range): Fault {
  const problem = `There is no property "${name}".`;
  const renamed = RENAMED.get(name);
  if (renamed) {
    const fix = { start: range.start, end: range.end, text: renamed };
    return new Fault(`${problem} Write "${renamed}: ${value}" instead.`, range, fix);
  }
  const advice = NO_COUNTERPART.get(name);
  if (advice) return new Fault(`${problem} ${advice}`, range);
  const guess = nearest(name, PROPERTIES.keys());
  return Fault.replace(guess ? problem : `${problem} The reference lists all that there are.`, range, guess);
}

const PSEUDO_ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /scrollbar/,
    "Style scrollbars on the widget itself, with scrollbar-color, scrollbar-background and scrollbar-size.",
  ],
  [/^nth-/, "Use :odd, :even, :first-child or :last-child, or give the widget a class."],
  [/^(before|after)$/, "Add a widget in compose(), or use borderTitle."],
  [/^placeholder$/, 'Use the component class, as in "Input > .input--placeholder".'],
  [/^active$/, 'A button that is being pressed has the class "-active".'],
  [/^checked$/, 'A checkbox or switch that is on has the class "-on".'],
  [/^root$/, 'Use "App" to address the root.'],
  [/^(not|is|has|where)$/, "Give the widgets a class and select that."],
];

/** What to do in place of a web pseudo-class or pseudo-element. */
export function pseudoAdvice(name: string): string | undefined {
  return PSEUDO_ADVICE.find(([pattern]) => pattern.test(name))?.[1];
}
