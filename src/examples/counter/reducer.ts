export interface Count {
  count: number;
}

export type Action = { type: "add" } | { type: "reset" };

export function reducer(state: Count, action: Action): Count {
  switch (action.type) {
    case "add":
      return { count: state.count + 1 };
    case "reset":
      return { count: 0 };
  }
}
