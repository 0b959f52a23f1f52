import { join } from "node:path";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.base.json" with { type: "json" };

// Vite's own reading of `paths` passes over test files, since tsconfig.json excludes them.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: join(import.meta.dirname, path),
}));

export default defineConfig({
  cacheDir: ".cache/vitest",
  resolve: { alias },
  test: {
    include: ["{src,conformance,scripts,docs}/**/*.test.{ts,tsx}"],
    setupFiles: ["scripts/vitest-setup.ts"],
    testTimeout: 60_000,
  },
});
