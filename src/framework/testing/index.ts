export { ManualClock } from "../host/clock.ts";
export { encodeKey, encodeMouse, encodePaste } from "../input/encode.ts";
export { HeadlessDriver } from "./headless-driver.ts";
export { Pilot, type PilotTarget, type PointerOptions, type RunTestOptions, type ScreenCell } from "./pilot.ts";
export { runTest, runWidgets, setTestDefaults, stopTestApps } from "./run-test.ts";
