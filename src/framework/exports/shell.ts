export { App } from "../shell/app.ts";
