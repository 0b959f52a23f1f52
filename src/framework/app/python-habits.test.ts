import { App, Label, reactive } from "cellwork";
import { runTest } from "cellwork/testing";
import { expect, test } from "vitest";

test("spellings from Python that would do nothing get one warning each", async () => {
  class Count extends Label {
    static LIMIT = 3;
    count = reactive(this, 0);
    step = reactive(this, 1, { watch: this.watchStep });
    watchCount() {}
    watchStep() {}
  }
  class Ported extends App {
    static BINDINGS = [["q", "quit", "Quit"]];
    css = "Screen { background: red; }";
    on_mount() {}
    override compose() {
      return [new Count(), new Count()];
    }
  }
  const logged = [];
  await runTest(Ported, { onLog: (level, [text]) => logged.push(`${level}: ${text}`) });
  expect(logged).toEqual([
    'warning: Ported.BINDINGS has no effect. Name it "static bindings".',
    "warning: Ported.on_mount() is never called. Name it onMount().",
    'warning: The field "css" of Ported has no effect. Write "static css".',
    "warning: Count.watchCount() is never called. Hand it to the value: count = reactive(this, …, { watch: this.watchCount }).",
  ]);
});
