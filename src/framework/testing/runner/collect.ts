type Step = () => unknown;

export interface TestOptions {
  /** The seconds after which it fails. Default 5. */
  readonly timeout?: number;
}

interface Group {
  readonly name: string | undefined;
  readonly before: Step[];
  readonly after: Step[];
}

/** A test that has been declared and not yet run. */
export interface TestCase extends TestOptions {
  /** With the names of its groups, as in `counter › adds`. */
  readonly name: string;
  readonly body: Step;
  readonly mode: "run" | "skip" | "only";
  /** From the file inwards. */
  readonly groups: readonly Group[];
}

let collecting: { readonly cases: TestCase[]; groups: readonly Group[] } | undefined;

function collector(caller: string): NonNullable<typeof collecting> {
  if (collecting) return collecting;
  throw new Error(
    `${caller}() belongs at the top of a *.test.ts file or inside describe(). Run it in the Tests panel or with "cellwork test".`,
  );
}

/** Runs the top level of a test file, and returns the tests that it declares. */
export function collectTests(declare: () => unknown): TestCase[] {
  const outer = collecting;
  const cases: TestCase[] = [];
  collecting = { cases, groups: [{ name: undefined, before: [], after: [] }] };
  try {
    declare();
  } finally {
    collecting = outer;
  }
  const hasOnly = cases.some(({ mode }) => mode === "only");
  return cases.map((each) => (hasOnly && each.mode === "run" ? { ...each, mode: "skip" } : each));
}

type Declare = (name: string, body: () => unknown, options?: TestOptions) => void;

function declarer(mode: TestCase["mode"]): Declare {
  return (title, body, options) => {
    const { cases, groups } = collector("test");
    if (typeof body !== "function") throw new Error('test() takes a name and a function: test("adds", async () => …).');
    const name = [...groups.flatMap((group) => group.name ?? []), title].join(" › ");
    cases.push({ name, body, mode, groups, timeout: options?.timeout });
  };
}

/**
 * Declares a test. `test.skip` leaves it out, and `test.only` the others of its file.
 *
 * @example
 * test("adds one", async () => {
 *   const pilot = await runTest(CounterApp);
 *   await pilot.click("#add");
 *   expect(pilot.screenText()).toContain("Count: 1");
 * });
 */
export const test: Declare & { readonly skip: Declare; readonly only: Declare } = Object.assign(declarer("run"), {
  skip: declarer("skip"),
  only: declarer("only"),
});

/** Groups the tests that `body` declares. */
export function describe(name: string, body: () => void): void {
  const state = collector("describe");
  const outer = state.groups;
  state.groups = [...outer, { name, before: [], after: [] }];
  try {
    body();
  } finally {
    state.groups = outer;
  }
}

/** Runs `step` before each test of this file or group. */
export function beforeEach(step: () => unknown): void {
  collector("beforeEach").groups.at(-1)?.before.push(step);
}

/** Runs `step` after each test of this file or group, also after one that failed. */
export function afterEach(step: () => unknown): void {
  collector("afterEach").groups.at(-1)?.after.push(step);
}
