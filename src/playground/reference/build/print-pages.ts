// Run by the build in a process of its own, so that loading the framework goes on beside the bundling.
import { widgetPages } from "./widget-pages.ts";

process.stdout.write(JSON.stringify(widgetPages()));
