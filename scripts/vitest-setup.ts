import { afterEach } from "vitest";
import { stopTestApps } from "../src/framework/testing/run-test.ts";

afterEach(stopTestApps);
