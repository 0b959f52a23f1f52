export * from "./exports/collections.ts";
export * from "./exports/controls.ts";
export * from "./exports/core.ts";
export * from "./exports/display.ts";
export * from "./exports/shell.ts";
