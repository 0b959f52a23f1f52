import { Checkbox, Input, MaskedInput, RadioButton, RadioSet, Switch, TextArea, type Widget } from "cellwork";
import { expect, onTestFinished, test } from "vitest";
import { TestSession } from "./test-session.ts";

async function start(widgets: string) {
  const live = new TestSession({
    "app.ts": `import { App, Checkbox, Input, MaskedInput, RadioButton, RadioSet, Switch, TextArea } from "cellwork";
export default class Demo extends App { compose() { return [${widgets}]; } }`,
  });
  onTestFinished(() => {
    live.session.stop();
    expect(live.errors).toEqual([]);
  });
  await live.run();
  const find = <W extends Widget>(type: new (...args: never[]) => W) => live.session.app?.queryOne(type) as W;
  return { live, find };
}

test("an input keeps its text and selection, and typing goes on where it was", async () => {
  const { live, find } = await start('new Input("one"), new MaskedInput("99-99")');
  await live.press("tab", "1", "2", "shift+tab", "end", "s", "left", "shift+left");
  await live.touch();
  await live.press("x");
  expect([find(Input).value, find(MaskedInput).value]).toEqual(["onxs", "12-"]);
});

test("a text area keeps its text and selection, unless the code gives it another text", async () => {
  const { live, find } = await start('new TextArea("one")');
  await live.press("end", "enter", "a", "b", "shift+left");
  await live.touch();
  await live.press("c");
  expect(find(TextArea).text).toBe("one\nac");
  await live.edit('"one"', '"two"');
  expect(find(TextArea).text).toBe("two");
});

test("toggles keep their values, and a radio set its cursor", async () => {
  const { live, find } = await start(
    'new Checkbox("a"), new Switch(), new RadioSet("x", "y", new RadioButton("z", true))',
  );
  await live.press("space", "tab", "space", "tab", "space", "down");
  await live.touch();
  await live.touch();
  expect([find(Checkbox).value, find(Switch).value, find(RadioSet).pressedIndex]).toEqual([true, true, 0]);
  await live.press("space");
  expect(
    find(RadioSet)
      .query(RadioButton)
      .map((button) => button.value),
  ).toEqual([false, true, false]);
});
