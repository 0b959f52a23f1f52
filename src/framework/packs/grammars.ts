export { TreeFragment } from "@lezer/common";
export { parser as css } from "@lezer/css";
export { getStyleTags, tagHighlighter, tags } from "@lezer/highlight";
export { parser as javascript } from "@lezer/javascript";
export { parser as json } from "@lezer/json";
export { parser as markdown } from "@lezer/markdown";
export { parser as python } from "@lezer/python";
