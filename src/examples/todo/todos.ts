import { createStore } from "cellwork/state";

export interface Todo {
  id: number;
  text: string;
  done: boolean;
}

type Action =
  | { type: "add"; text: string }
  | { type: "mark"; id: number; done: boolean }
  | { type: "clear" };

function reducer(list: Todo[], action: Action): Todo[] {
  switch (action.type) {
    case "add":
      return [
        ...list,
        { id: (list.at(-1)?.id ?? 0) + 1, text: action.text, done: false },
      ];
    case "mark":
      return list.map((todo) =>
        todo.id === action.id ? { ...todo, done: action.done } : todo,
      );
    case "clear":
      return list.filter(({ done }) => !done);
  }
}

export const todos = createStore(reducer, [
  { id: 1, text: "Open the playground", done: true },
  { id: 2, text: "Add a task of your own", done: false },
  { id: 3, text: "Edit the code and keep the list", done: false },
]);
