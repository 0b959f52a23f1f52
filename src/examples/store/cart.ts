import { createStore } from "cellwork/state";

/** Prices are in cents. */
export const PRICES: Record<string, number> = {
  Espresso: 250,
  "Flat white": 380,
  "Green tea": 290,
  Croissant: 320,
  "Carrot cake": 450,
  "Orange juice": 360,
};

/** How many of each item. */
type Cart = Record<string, number>;
type Action = { type: "add"; item: string } | { type: "clear" };

function reducer(cart: Cart, action: Action): Cart {
  switch (action.type) {
    case "add":
      return { ...cart, [action.item]: (cart[action.item] ?? 0) + 1 };
    case "clear":
      return {};
  }
}

export const CartStore = createStore(reducer, {}, "cart");
