import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

/** Adds the web manifest and a service worker that precaches the whole site. */
export default function offlinePlugin(): Plugin[] {
  return VitePWA({
    // The page registers the worker itself, after the first frame, and asks before it updates.
    injectRegister: false,
    registerType: "prompt",
    includeManifestIcons: false,
    manifest: {
      name: "Cellwork",
      short_name: "Cellwork",
      description: "A playground for terminal apps",
      start_url: "./",
      scope: "./",
      display: "standalone",
      theme_color: "#0b0d14",
      background_color: "#0b0d14",
      icons: [
        { src: "icon.svg", sizes: "any", type: "image/svg+xml" },
        { src: "icon-192.png", sizes: "192x192", type: "image/png" },
        { src: "icon-512.png", sizes: "512x512", type: "image/png" },
      ],
    },
    workbox: {
      globPatterns: ["**/*"],
      // The plugin lists the manifest itself, and every supported browser takes the WOFF2 fonts.
      globIgnores: ["**/*.{map,woff}", "manifest.webmanifest"],
      // Monaco's TypeScript worker is far past the default of 2 MiB.
      maximumFileSizeToCacheInBytes: 30 * 1024 * 1024,
      // Routes live in the hash, so other addresses under the site's path belong to someone else.
      navigateFallback: null,
      ignoreURLParametersMatching: [/.*/],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });
}
