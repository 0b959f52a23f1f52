import { createStore } from "cellwork/state";

export const PRICES: Record<string, number> = {
  Tea: 2,
  Coffee: 3,
  Cocoa: 4,
  Lemonade: 5,
};

type Action =
  | { type: "add"; drink: string }
  | { type: "undo" }
  | { type: "clear" };

function reducer(
  drinks: string[],
  action: Action,
): string[] {
  switch (action.type) {
    case "add":
      return [...drinks, action.drink];
    case "undo":
      return drinks.slice(0, -1);
    case "clear":
      return [];
  }
}

export const Order = createStore(reducer, []);

export function totalOf(drinks: string[]): number {
  return drinks.reduce(
    (sum, drink) => sum + PRICES[drink],
    0,
  );
}
