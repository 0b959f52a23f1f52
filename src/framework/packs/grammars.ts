// A pack holds third-party code only, and imports nothing of the framework, so that it can be built on its own.
export { TreeFragment } from "@lezer/common";
export { parser as css } from "@lezer/css";
export { getStyleTags, tagHighlighter, tags } from "@lezer/highlight";
export { parser as javascript } from "@lezer/javascript";
export { parser as json } from "@lezer/json";
export { parser as markdown } from "@lezer/markdown";
export { parser as python } from "@lezer/python";
