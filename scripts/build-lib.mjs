// Builds the package's code and types into lib/.
import { tsImport } from "tsx/esm/api";

const started = performance.now();
const { writeLibrary } = await tsImport("./library/library.ts", import.meta.url);
await writeLibrary();
console.log(`Built the library into lib/ in ${((performance.now() - started) / 1000).toFixed(1)} s.`);
