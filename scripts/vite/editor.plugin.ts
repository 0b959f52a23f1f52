export { editorPlugins as default } from "../../src/playground/editor/build/plugins.ts";
