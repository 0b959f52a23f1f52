import { createElement, type ReactElement } from "react";

/** A title, with its `code` shown as such. */
export function Title({ text }: { readonly text: string }): ReactElement {
  const parts = text.slice(0, 200).split(/`([^`]+)`/);
  return createElement("span", null, ...parts.map((part, at) => (at % 2 ? createElement("code", null, part) : part)));
}
