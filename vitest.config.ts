import { join } from "node:path";
import { configDefaults, defineConfig } from "vitest/config";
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
    // The tests inside examples and lessons are written for `cellwork/testing`, and other tests run them.
    exclude: [...configDefaults.exclude, "src/{examples,lessons}/*/**"],
    setupFiles: ["scripts/vitest-setup.ts"],
    maxWorkers: "100%",
    testTimeout: 60_000,
    // Transforming the 9 MB TypeScript inside Monaco takes seconds, and it needs none.
    server: { deps: { external: [/monaco-editor/] } },
  },
});
