import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import libraryPackage from "./scripts/vite/export.plugin.ts";
import offlinePlugin from "./scripts/vite/offline.plugin.ts";
import preloadFirstFrame from "./scripts/vite/preload.plugin.ts";
import sandboxScripts from "./scripts/vite/sandbox.plugin.ts";
import { editorPlugins } from "./src/playground/editor/build/plugins.ts";
import { galleryPlugin } from "./src/playground/gallery/build/plugin.ts";

export default defineConfig(() => ({
  base: "./",
  cacheDir: ".cache/vite",
  resolve: { tsconfigPaths: true },
  plugins: [
    react(),
    editorPlugins(),
    libraryPackage(),
    galleryPlugin(),
    offlinePlugin(),
    preloadFirstFrame(),
    sandboxScripts(),
  ],
  build: {
    target: "es2022",
    reportCompressedSize: false,
    chunkSizeWarningLimit: 16_000,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
}));
