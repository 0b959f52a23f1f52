import { readdirSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig, type PluginOption } from "vite";

/** Each `scripts/vite/*.plugin.ts` default-exports a function that returns plugins. */
async function projectPlugins(): Promise<PluginOption[]> {
  const names = readdirSync(new URL("./scripts/vite", import.meta.url)).filter((name) => name.endsWith(".plugin.ts"));
  const { tsImport } = await import("tsx/esm/api");
  const modules = await Promise.all(names.sort().map((name) => tsImport(`./scripts/vite/${name}`, import.meta.url)));
  return modules.map((module) => module.default());
}

export default defineConfig(async () => ({
  base: "./",
  cacheDir: ".cache/vite",
  resolve: { tsconfigPaths: true },
  plugins: [react(), await projectPlugins()],
  build: {
    target: "es2022",
    reportCompressedSize: false,
    chunkSizeWarningLimit: 16_000,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
}));
