import { type MouseEvent, type ReactElement, useCallback, useMemo } from "react";
import { Dialog } from "../ui/dialog.tsx";
import { renderPage, toPages } from "./manual.ts";
import { openHelp, useHelp } from "./open.ts";
import "./help.css";

const PAGES = toPages(
  import.meta.glob<string>("../../../docs/**/*.md", { query: "?raw", import: "default", eager: true }),
);

function followLink(event: MouseEvent): void {
  const place = (event.target as Element).closest<HTMLElement>("[data-place]")?.dataset.place;
  if (!place) return;
  event.preventDefault();
  openHelp(place);
}

export default function HelpDialog({ place }: { readonly place: string }): ReactElement {
  const [id, anchor] = place.split("#");
  const page = id ? PAGES.find((each) => each.id === id) : PAGES[0];
  const html = useMemo(
    () => ({ __html: page ? renderPage(page, PAGES) : "<p>The manual has no such page.</p>" }),
    [page],
  );
  const scrollToAnchor = useCallback(
    (article: HTMLElement | null) =>
      article?.querySelector(`[data-anchor="${CSS.escape(anchor ?? "")}"]`)?.scrollIntoView(),
    [anchor],
  );
  return (
    <Dialog wide title="Help" onClose={() => useHelp.setState({ place: undefined })}>
      <div className="help">
        <nav aria-label="Pages of the manual">
          {PAGES.map((each) => (
            <button
              key={each.id}
              type="button"
              aria-current={each === page ? "page" : undefined}
              onClick={() => openHelp(each.id)}
            >
              {each.title}
            </button>
          ))}
        </nav>
        {/* biome-ignore lint/a11y/useKeyWithClickEvents: Enter on a link makes a click */}
        <article
          key={id}
          ref={scrollToAnchor}
          aria-label={page?.title}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
          tabIndex={0}
          onClick={followLink}
          dangerouslySetInnerHTML={html}
        />
      </div>
    </Dialog>
  );
}
