import { PROPERTIES } from "../../framework/tcss/properties.ts";
import { formatTcss } from "../editor/tcss/format.ts";
import type { Files } from "../project/files.ts";

/** What a family of properties needs around it to have a visible effect. */
interface Scene {
  /** Whether the property goes on the container rather than on one of its children. */
  readonly onParent?: boolean;
  readonly parent?: string;
  readonly children?: string;
  readonly target?: string;
  /** More rules. */
  readonly rules?: string;
  readonly count?: number;
  readonly text?: string;
  /** What to do to see it. */
  readonly hint?: string;
}

const GRID: Scene = { parent: "layout: grid; grid-size: 2;", children: "width: 1fr; height: 100%;", count: 5 };
const CROWDED: Scene = { onParent: true, children: "width: 150%;", count: 20 };
const SCROLLING: Scene = { ...CROWDED, parent: "overflow: scroll scroll;" };
const LINK: Scene = { text: "This text has [@click=app.toggle]a link to click[/] in it." };

/** The first pattern that fits a property's name chooses its scene. */
const SCENES: readonly (readonly [RegExp, Scene])[] = [
  [/^min-width$/, { target: "width: 6;", text: "Hi" }],
  [/^max-height$/, { target: "height: 14;" }],
  [/^margin/, { children: "width: 1fr;" }],
  [/^expand$/, { parent: "width: auto;", target: "width: 1fr;", text: "Hello" }],
  [/^(layout|align)/, { onParent: true, children: "width: 22;" }],
  [/^(content-align|hatch)/, { target: "height: 7;", text: "Hello" }],
  [/^layer$/, { parent: "layers: below above;", children: "layer: below;" }],
  [/^layers$/, { onParent: true, children: "layer: above;", target: "layer: below;" }],
  [/^constrain/, { target: "overlay: screen; offset: 85vw 75vh;" }],
  [/^grid-size-rows$/, { ...GRID, onParent: true, count: 2 }],
  [/^grid-/, { ...GRID, onParent: true }],
  [
    /^keyline$/,
    { ...GRID, onParent: true, parent: `${GRID.parent} grid-gutter: 1;`, children: `${GRID.children} border: none;` },
  ],
  [/-span$/, { ...GRID, parent: "layout: grid; grid-size: 3;" }],
  [/^text-overflow$/, { target: "text-wrap: nowrap;" }],
  [
    /^link-.*-hover$/,
    { ...LINK, target: "link-background-hover: transparent; link-style-hover: underline;", hint: "Point at the link." },
  ],
  [/^link-/, LINK],
  [/^overflow/, CROWDED],
  [/^scrollbar-gutter$/, { onParent: true, parent: "overflow-y: auto;", children: "width: 1fr;" }],
  [/^scrollbar-.*-hover$/, { ...SCROLLING, hint: "Point at a scrollbar." }],
  [/^scrollbar-.*-active$/, { ...SCROLLING, hint: "Drag a scrollbar." }],
  [/^scrollbar-/, SCROLLING],
  [/^pointer$/, { hint: "Point at the target." }],
  [/^transition$/, { rules: "#target:hover { background: $error; }", hint: "Point at the target." }],
];

const TEXT = "The quick brown fox jumps over the lazy dog, and then runs far away.";

/** A small app that shows a TCSS property at work, with a key that switches it off and on. */
export function propertyExample(name: string): Files {
  const scene = SCENES.find(([pattern]) => pattern.test(name))?.[1] ?? {};
  const { onParent, parent = "", children = "", target, rules = "", count = 3, text = TEXT, hint } = scene;
  const declaration = `${name}: ${PROPERTIES.get(name)?.example};`;
  const app = `import { App, Container, Footer, Static } from "cellwork";

export default class PropertyExample extends App {
  static cssPath = "app.tcss";
  static bindings = [{ key: "space", action: "toggle", description: "Switch ${name} off and on" }];

  *compose() {
    const boxes = Array.from({ length: ${count - 1} }, (_, index) => new Static(\`Box \${index + 1}\`));
    const target = new Static("${text}", { id: "target" });
    target.borderTitle = "Target";
    target.borderSubtitle = "#target";
    yield new Static("${hint ?? `Edit ${name} in app.tcss.`}", { id: "hint" });
    yield new Container({ id: "parent", classes: "on" }, boxes[0], target, ...boxes.slice(1));
    yield new Footer();
  }

  actionToggle() {
    this.queryOne("#parent").toggleClass("on");
  }
}
`;
  const css = `${onParent ? "#parent.on" : "#parent.on > #target"} { ${declaration} }

    /* The rest sets the scene. */
    #hint { padding: 0 1; color: $text-muted; }
    #parent { background: $surface; ${parent} }
    #parent > Static { width: 30; background: $primary-muted; border: solid $foreground 40%; ${children} }
    ${target ? `#parent > #target { ${target} }` : ""}
    ${rules}`;
  return { "app.ts": app, "app.tcss": formatTcss(withoutOverridden(css)) };
}

/** Drops a declaration that a later one in its rule replaces. */
function withoutOverridden(css: string): string {
  return css.replace(/(?<=[{;] +)([\w-]+): [^;{}]+;(?=[^{}]* \1:)/g, "");
}
