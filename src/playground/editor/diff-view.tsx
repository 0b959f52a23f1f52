import "monaco-editor/features/diffEditor/register";
import { editor, Uri } from "monaco-editor/editor";
import { type ReactElement, useEffect, useRef } from "react";
import { useLayout } from "../layout/store.ts";
import { COMMON_OPTIONS, layoutOptions, setUpMonaco } from "./monaco/setup.ts";
import "./editor.css";

export interface DiffViewProps {
  /** The file's name, which decides its highlighting. */
  readonly path: string;
  readonly original: string;
  readonly modified: string;
}

let lastId = 0;

/** Two versions of a file with their differences marked, read-only. It fills its parent, which needs a height. */
export default function DiffView({ path, original, modified }: DiffViewProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);

  useEffect(() => {
    setUpMonaco();
    const view = editor.createDiffEditor(host.current as HTMLElement, {
      ...COMMON_OPTIONS,
      ...layoutOptions(useLayout.getState()),
      readOnly: true,
      renderGutterMenu: false,
      renderMarginRevertIcon: false,
      renderOverviewRuler: false,
      renderSideBySideInlineBreakpoint: 760,
    });
    const toModel = (text: string): editor.ITextModel =>
      editor.createModel(text, undefined, Uri.from({ scheme: "diff", path: `/${++lastId}/${path}` }));
    const models = { original: toModel(original), modified: toModel(modified) };
    view.setModel(models);
    view.getOriginalEditor().updateOptions({ ariaLabel: `${path}, before` });
    view.getModifiedEditor().updateOptions({ ariaLabel: `${path}, after` });
    view.revealFirstDiff();
    const stop = useLayout.subscribe((layout) => view.updateOptions(layoutOptions(layout)));
    return () => {
      stop();
      view.setModel(null);
      view.dispose();
      models.original.dispose();
      models.modified.dispose();
    };
  }, [path, original, modified]);

  return <div ref={host} className="diff-view" />;
}
