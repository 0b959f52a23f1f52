// Builds the site into dist/. The plugins under scripts/vite/ build the sandbox's scripts and the generated data.
import { fileURLToPath } from "node:url";
import { build } from "vite";

const started = performance.now();
await build({ root: fileURLToPath(new URL("..", import.meta.url)), logLevel: "warn" });
console.log(`Built the site into dist/ in ${((performance.now() - started) / 1000).toFixed(1)} s.`);
