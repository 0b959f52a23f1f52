/** How many of each drink, as in { Tea: 2 }. */
export type Order = Record<string, number>;

export type Action =
  | { type: "add"; drink: string }
  | { type: "remove"; drink: string }
  | { type: "clear" };

export function reducer(
  order: Order,
  action: Action,
): Order {
  switch (action.type) {
    case "add":
      return {
        ...order,
        [action.drink]: (order[action.drink] ?? 0) + 1,
      };
    default:
      return order;
  }
}
