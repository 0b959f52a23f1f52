import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ["{src,conformance,scripts,docs}/**/*.test.{ts,tsx}"],
    setupFiles: ["scripts/vitest-setup.ts"],
    testTimeout: 60_000,
  },
});
