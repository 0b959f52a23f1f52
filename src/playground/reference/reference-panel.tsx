import widgets from "virtual:reference";
import { ArrowLeft, X } from "lucide-react";
import { type ReactElement, useEffect, useRef } from "react";
import { moveFocusByArrows } from "../editor/files/arrow-keys.ts";
import { showSidePanel } from "../layout/store.ts";
import { IconButton } from "../ui/button.tsx";
import { PageBody } from "./pages.tsx";
import { Prose } from "./prose.tsx";
import { type Hit, indexOf, search } from "./search.ts";
import { openReference, useReference } from "./store.ts";
import "./reference.css";

const ENTRIES = indexOf(widgets);
const TITLES = { widget: "Widgets", property: "TCSS properties" };

function Results({ hits }: { readonly hits: readonly Hit[] }): ReactElement {
  if (hits.length === 0)
    return <p className="empty">Nothing matches. Try a widget, a property, an option or a message.</p>;
  // The kind of the best hit comes first.
  const kinds = [...new Set(hits.map(({ kind }) => kind))];
  return (
    <>
      {kinds.map((kind) => (
        <section key={kind} aria-label={TITLES[kind]}>
          <h3>{TITLES[kind]}</h3>
          {hits
            .filter((hit) => hit.kind === kind)
            .map((hit) => (
              <button
                key={hit.name}
                type="button"
                className="reference-hit"
                tabIndex={hit === hits[0] ? 0 : -1}
                onClick={() => openReference(hit.name)}
              >
                <b>{hit.name}</b>{" "}
                <span>
                  <Prose text={hit.via ? `Has \`${hit.via}\`.` : hit.summary} />
                </span>
              </button>
            ))}
        </section>
      ))}
    </>
  );
}

function Page({ name }: { readonly name: string }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  // The link that led here is gone, so the focus would be lost with it.
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <article className="reference-page" aria-label={name}>
      <h2 ref={heading} tabIndex={-1}>
        {name}
      </h2>
      <PageBody name={name} />
    </article>
  );
}

/** The searchable reference of widgets and TCSS properties. */
export default function ReferencePanel(): ReactElement {
  const { query, trail, wantsFocus } = useReference();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (!wantsFocus) return;
    useReference.setState({ wantsFocus: false });
    input.current?.focus();
  }, [wantsFocus]);
  const name = trail.at(-1);
  const hits = search(ENTRIES, query);
  const back = (): void => {
    useReference.setState({ trail: trail.slice(0, -1) });
    if (trail.length === 1) input.current?.focus();
  };
  return (
    <search className="reference" onKeyDown={name ? undefined : moveFocusByArrows}>
      <div className="reference-search">
        {name && <IconButton label="Back" icon={<ArrowLeft />} onClick={back} />}
        <input
          ref={input}
          className="input"
          type="search"
          aria-label="Search the reference"
          placeholder="Search widgets and TCSS"
          spellCheck={false}
          value={query}
          onChange={({ target }) => useReference.setState({ query: target.value, trail: [] })}
          onKeyDown={({ key }) => key === "Enter" && query && hits[0] && openReference(hits[0].name)}
        />
        <IconButton label="Close the panel" icon={<X />} onClick={() => showSidePanel(undefined)} />
      </div>
      {name ? (
        <Page key={name} name={name} />
      ) : (
        <div key={query} className="reference-results">
          <Results hits={hits} />
        </div>
      )}
    </search>
  );
}
