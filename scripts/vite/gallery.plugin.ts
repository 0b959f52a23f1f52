export { galleryPlugin as default } from "../../src/playground/gallery/build/plugin.ts";
