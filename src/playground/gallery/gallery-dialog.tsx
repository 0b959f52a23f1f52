import previews from "virtual:example-previews";
import { type KeyboardEvent, type MouseEvent, type ReactElement, useRef, useState } from "react";
import { examples } from "../../examples/catalog.ts";
import { openExample } from "../project/store.ts";
import { terminal } from "../terminal/terminal.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { moveAmongCards } from "./card-keys.ts";
import { searchExamples } from "./search.ts";
import "./gallery.css";

const ALL = "All";
const ENTRIES = examples.map((example) => ({ ...example, ...previews[example.id] }));
const CATEGORIES = [ALL, ...new Set(examples.map(({ category }) => category))];

async function openAndFocus(id: string): Promise<void> {
  await openExample(id);
  // On a touch screen the focus would raise the keyboard. The delay lets the closing dialog move the focus first.
  if (matchMedia("(pointer: fine)").matches) setTimeout(() => terminal.focus());
}

export default function GalleryDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [query, setQuery] = useState("");
  const [category, setCategory] = useState(ALL);
  const search = useRef<HTMLInputElement>(null);
  const results = useRef<HTMLDivElement>(null);

  const matches = searchExamples(ENTRIES, query);
  const within = (name: string): typeof matches => matches.filter((each) => name === ALL || each.category === name);
  const shown = within(category);
  const sections = query.trim()
    ? [{ name: "Matches", entries: shown }]
    : CATEGORIES.slice(1).map((name) => ({ name, entries: shown.filter((each) => each.category === name) }));
  const cards = (): HTMLElement[] => [...(results.current?.querySelectorAll("a") ?? [])];

  function filter(nextQuery: string, nextCategory: string): void {
    setQuery(nextQuery);
    setCategory(nextCategory);
    results.current?.scrollTo(0, 0);
  }

  function open(event: MouseEvent, id: string): void {
    // With a modifier, the link opens in another tab as any link does.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onClose();
    void openAndFocus(id);
  }

  function onSearchKey(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "ArrowDown") cards()[0]?.focus();
    else if (event.key === "Enter" && query.trim()) cards()[0]?.click();
    else return;
    event.preventDefault();
  }

  return (
    <Dialog
      wide
      title="Examples"
      description="Each runs at once and has a test. Your own project stays saved."
      onClose={onClose}
    >
      <div className="gallery">
        <div className="gallery-filters">
          <input
            ref={search}
            className="input"
            type="search"
            aria-label="Search the examples"
            placeholder="Search by name, widget or hook"
            value={query}
            onChange={(event) => filter(event.target.value, category)}
            onKeyDown={onSearchKey}
          />
          <fieldset aria-label="Category">
            {CATEGORIES.map((name) => (
              <Button key={name} variant="ghost" aria-pressed={name === category} onClick={() => filter(query, name)}>
                {name} <span className="gallery-count">{within(name).length}</span>
              </Button>
            ))}
          </fieldset>
        </div>
        <p className="visually-hidden" role="status">
          {shown.length === 1 ? "1 example" : `${shown.length} examples`}
        </p>
        <div className="gallery-results" ref={results}>
          {sections
            .filter(({ entries }) => entries.length > 0)
            .map(({ name, entries }) => (
              <section key={name}>
                <h3>{name}</h3>
                <ul>
                  {entries.map(({ id, title, description, image }) => (
                    <li key={id}>
                      <a
                        href={`#example/${id}`}
                        onClick={(event) => open(event, id)}
                        onKeyDown={(event) => search.current && moveAmongCards(event, cards(), search.current)}
                      >
                        <img src={image} alt="" width={80} height={48} loading="lazy" decoding="async" />
                        <strong>{title}</strong>
                        <span>{description}</span>
                      </a>
                    </li>
                  ))}
                </ul>
              </section>
            ))}
          {shown.length === 0 && (
            <div className="gallery-empty">
              <p>
                {matches.length > 0 ? `Nothing in ${category} matches` : "No example matches"} “{query.trim()}”.
              </p>
              <Button
                onClick={() => {
                  filter(matches.length > 0 ? query : "", ALL);
                  search.current?.focus();
                }}
              >
                {matches.length > 0 ? "Search all categories" : "Show all examples"}
              </Button>
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}
