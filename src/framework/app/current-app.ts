import type { BaseApp } from "./base-app.ts";

/** The app whose code is running, so that a widget's constructor can use `this.app`. */
export const currentApp: { value: BaseApp | undefined } = { value: undefined };
