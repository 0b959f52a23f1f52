import type { KeyboardEvent, ReactElement, ReactNode } from "react";

interface TabsProps<Id extends string> {
  readonly label: string;
  readonly tabs: readonly { readonly id: Id; readonly title: ReactNode }[];
  readonly active: Id | undefined;
  readonly onSelect: (id: Id) => void;
}

/** A row of tabs, with arrow keys. What they show is up to the caller. */
export function Tabs<Id extends string>({ label, tabs, active, onSelect }: TabsProps<Id>): ReactElement {
  const current = Math.max(
    0,
    tabs.findIndex(({ id }) => id === active),
  );
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onSelect(tabs[index].id);
    (event.currentTarget.children[index] as HTMLElement).focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ id, title }, index) => (
        <button
          key={id}
          type="button"
          role="tab"
          className="tab"
          aria-selected={id === active}
          tabIndex={index === current ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
