// A pack holds third-party code only, and imports nothing of the framework, so that it can be built on its own.
export { default as MarkdownIt } from "markdown-it";
