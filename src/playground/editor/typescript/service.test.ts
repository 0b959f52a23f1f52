import { beforeAll, expect, test } from "vitest";
import { widgetPages } from "../../reference/build/widget-pages.ts";
import { propertyExample } from "../../reference/property-example.ts";
import { coreDeclarations, zodDeclarations } from "../build/declarations.ts";
import { TypeService } from "./service.ts";

const service = new TypeService();
beforeAll(async () => service.update(await coreDeclarations()), 60_000);

function errors(text) {
  service.update({ "/app.ts": text });
  return service.problems("/app.ts").flatMap(({ kind, message }) => (kind === "error" ? [message] : []));
}

function accept(text, name) {
  service.update({ "/app.ts": text });
  const entries = service.completions("/app.ts", text.length).filter((entry) => entry.name === name);
  expect(entries).toHaveLength(1);
  const { edits } = service.completionDetails("/app.ts", text.length, entries[0]);
  return edits.reduceRight(
    (result, { span, newText }) => result.slice(0, span.start) + newText + result.slice(span.start + span.length),
    text,
  );
}

test("the counter app of the design has no type error", () => {
  service.update({
    "/reducer.ts": `export interface Count { count: number }
      export type Action = { type: "add" } | { type: "reset" };
      export const reducer = (state: Count, action: Action): Count => ({ count: action.type === "add" ? state.count + 1 : 0 });`,
  });
  const app = `import { App, Button, Footer, Header, Horizontal, Static } from "cellwork";
    import { createReducerContext, ReducerProvider, useReducer, useReducerContext } from "cellwork/state";
    import { type Action, type Count, reducer } from "./reducer.ts";
    const CounterContext = createReducerContext<Count, Action>("counter");
    class CounterDisplay extends Static {
      counter = useReducerContext(this, CounterContext);
      render() { return \`Count: [b]\${this.counter.value.count}[/]\`; }
    }
    export default class CounterApp extends App {
      static cssPath = "app.tcss";
      static bindings = [{ key: "r", action: "reset", description: "Reset" }];
      counter = useReducer(this, reducer, { count: 0 });
      *compose() {
        yield new Header();
        yield new ReducerProvider(CounterContext, this.counter,
          new CounterDisplay(),
          new Horizontal({ id: "row" }, new Button("Add", { id: "add", variant: "primary" })),
        );
        yield new Footer();
      }
      onButtonPressed(event: Button.Pressed) { if (event.button.id === "add") this.counter.dispatch({ type: "add" }); }
      actionReset() { this.counter.dispatch({ type: "reset" }); }
    }`;
  expect(errors(app)).toEqual([]);
  expect(errors(app.replace('"primary"', '"primry"'))).toEqual([expect.stringContaining("primry")]);
});

test("the reference's examples have no type error", () => {
  const apps = [
    ...widgetPages().map((page) => [page.name, page.exampleApp]),
    ["color", propertyExample("color")["app.ts"]],
  ];
  service.update(Object.fromEntries(apps.map(([name, app]) => [`/${name}.ts`, app])));
  const found = apps.flatMap(([name]) => service.problems(`/${name}.ts`).map((problem) => ({ name, ...problem })));
  service.update(Object.fromEntries(apps.map(([name]) => [`/${name}.ts`, undefined])));
  expect(found.filter(({ kind }) => kind === "error")).toEqual([]);
});

test("a doc comment cannot make the page load a picture", () => {
  const text = "/** ![a](picture.png) */ const a = 1; a";
  service.update({ "/app.ts": text });
  expect(service.hover("/app.ts", text.length - 1).documentation).toMatch(/^!\S\[a\]/);
});

test("the globals are those of the worker, and internals are hidden", () => {
  expect(errors("console.log([1].at(0)); await new Promise((done) => setTimeout(done, 1));")).toEqual([]);
  expect(errors("document.title")).toEqual([expect.stringContaining("Cannot find name 'document'")]);
  expect(errors('import { Button } from "cellwork"; new Button()._onClick')).toHaveLength(1);
  expect(errors('import { runTest } from "cellwork/testing"; runTest(1)')).toHaveLength(1);
});

test("hover shows the doc comment with its example", () => {
  const text = 'import { Button } from "cellwork"; Button';
  service.update({ "/app.ts": text });
  expect(service.hover("/app.ts", text.length - 1).documentation).toMatch(/A button[\s\S]*```typescript\nyield new/);
});

test("completion imports names from the public modules and the project only", () => {
  service.update({ "/lib/math.ts": "export const twice = 2;" });
  expect(accept('import { App } from "cellwork";\nButt', "Button")).toContain(
    'import { App, Button } from "cellwork";',
  );
  expect(accept("useSta", "useState")).toContain('import { useState } from "cellwork/state";');
  expect(accept("twi", "twice")).toContain('import { twice } from "./lib/math.ts";');
  service.update({ "/app.ts": "classInf" });
  expect(service.completions("/app.ts", 8).map(({ name }) => name)).not.toContain("classInfo");
});

test("completion offers the paths of files and folders", () => {
  service.update({ "/top.ts": "", "/lib/math.ts": "export const twice = 2;" });
  const paths = (typed) => {
    service.update({ "/app.ts": `import "${typed}"` });
    return service.completions("/app.ts", 8 + typed.length).map(({ name }) => name);
  };
  expect(paths("./")).toEqual(expect.arrayContaining(["top.ts", "lib"]));
  expect(paths("./lib/")).toEqual(["math.ts"]);
});

test("a missing import has a quick fix", () => {
  service.update({ "/app.ts": "new Label();" });
  const [problem] = service.problems("/app.ts");
  expect(service.fixes("/app.ts", problem, problem.code)[0].description).toBe('Add import from "cellwork"');
});

test("an import resolves once its file or library arrives", () => {
  expect(errors('import data from "./data.json"; data.size.toFixed();')).toHaveLength(1);
  service.update({ "/data.json": '{"size": 1}' });
  expect(service.problems("/app.ts")).toEqual([]);
  expect(errors('import { z } from "zod"; export const n: number = z.string().parse("");')[0]).toContain("'zod'");
  service.update(zodDeclarations());
  expect(service.problems("/app.ts")[0].message).toContain("'string' is not assignable to type 'number'");
});

test("renaming reaches other files, but not libraries", () => {
  const text = 'import { Button } from "cellwork"; import { twice } from "./lib/math.ts"; twice; new Button().press';
  service.update({ "/lib/math.ts": "export const twice = 2;", "/app.ts": text });
  expect(service.rename("/lib/math.ts", 14, "two").map(({ fileName }) => fileName)).toContain("/app.ts");
  expect(service.rename("/app.ts", text.length - 1, "push")).toEqual(expect.any(String));
});
