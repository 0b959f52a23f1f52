import { createStore } from "cellwork/state";

export const LANES = ["To do", "Doing", "Done"];

export interface Task {
  id: number;
  title: string;
  /** An index of `LANES`. */
  lane: number;
}

type Action =
  | { type: "add"; title: string }
  | { type: "move"; id: number; lane: number }
  | { type: "delete"; id: number };

function reducer(tasks: Task[], action: Action): Task[] {
  switch (action.type) {
    case "add": {
      const id = Math.max(0, ...tasks.map((task) => task.id)) + 1;
      return [...tasks, { id, title: action.title, lane: 0 }];
    }
    case "move":
      return tasks.map((task) =>
        task.id === action.id ? { ...task, lane: action.lane } : task,
      );
    case "delete":
      return tasks.filter((task) => task.id !== action.id);
  }
}

export const TaskStore = createStore(reducer, [
  { id: 1, title: "Write the changelog", lane: 0 },
  { id: 2, title: "Record a demo", lane: 0 },
  { id: 3, title: "Tag the release", lane: 0 },
  { id: 4, title: "Fix the flaky test", lane: 1 },
  { id: 5, title: "Pick a name", lane: 2 },
  { id: 6, title: "Draw the logo", lane: 2 },
]);
