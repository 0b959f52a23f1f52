export { ManualClock } from "../host/clock.ts";
export { encodeKey, encodeMouse, encodePaste } from "../input/encode.ts";
export { HeadlessDriver } from "./headless-driver.ts";
export { Pilot, type PilotTarget, type PointerOptions, type RunTestOptions, type ScreenCell } from "./pilot.ts";
export { runTest, runWidgets, setTestDefaults, stopTestApps } from "./run-test.ts";
export { afterEach, beforeEach, describe, type TestOptions, test } from "./runner/collect.ts";
export { AssertionError, assert, type Expectation, expect, type Matchers } from "./runner/expect.ts";
export { type NestedResult, runTestFile } from "./runner/nested.ts";
