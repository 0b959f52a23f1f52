import type { editor } from "monaco-editor/editor";

/** Wraps `read` so that it runs once for each version of a model. */
export function perVersion<T>(read: (model: editor.ITextModel) => T): (model: editor.ITextModel) => T {
  const results = new WeakMap<editor.ITextModel, { readonly version: number; readonly value: T }>();
  return (model) => {
    let result = results.get(model);
    if (result?.version !== model.getVersionId()) {
      result = { version: model.getVersionId(), value: read(model) };
      results.set(model, result);
    }
    return result.value;
  };
}
