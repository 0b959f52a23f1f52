import type { KeyboardEvent } from "react";

/** The nearest card of the row above or below. Rows differ in length, and their number with the width. */
function cardInNextRow(cards: HTMLElement[], from: HTMLElement, direction: 1 | -1): HTMLElement | undefined {
  const origin = from.getBoundingClientRect();
  const distances = cards.map((card) => {
    const { top, left } = card.getBoundingClientRect();
    return { card, down: Math.round((top - origin.top) * direction), across: Math.abs(left - origin.left) };
  });
  const beyond = distances.filter(({ down }) => down > origin.height / 2);
  return beyond.sort((a, b) => a.down - b.down || a.across - b.across)[0]?.card;
}

/** Moves among `cards` with the arrows, Home and End. Up from the first row, and typing, go to `search`. */
export function moveAmongCards(event: KeyboardEvent<HTMLElement>, cards: HTMLElement[], search: HTMLElement): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const from = event.currentTarget;
  const targets: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => cards[cards.indexOf(from) - 1],
    ArrowRight: () => cards[cards.indexOf(from) + 1],
    ArrowUp: () => cardInNextRow(cards, from, -1) ?? search,
    ArrowDown: () => cardInNextRow(cards, from, 1),
    Home: () => cards[0],
    End: () => cards.at(-1),
  };
  if (event.key in targets) {
    event.preventDefault();
    targets[event.key]()?.focus();
  } else if (/^(\S|Backspace)$/u.test(event.key)) search.focus();
}
