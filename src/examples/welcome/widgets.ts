import { Content, type Readable, Static } from "cellwork";

const LETTERS = [
  "▄▀▀▀ █▀▀▀ █    █    █   █ ▄▀▀▄ █▀▀▄ █ ▄▀",
  "█    █▀▀  █    █    █ █ █ █  █ █▄▄▀ █▀▄ ",
  " ▀▀▀ ▀▀▀▀ ▀▀▀▀ ▀▀▀▀  ▀ ▀   ▀▀  ▀  ▀ ▀  ▀",
];

/** The name in a rainbow, which turns as `turns` grows. */
export class Logo extends Static {
  constructor(private turns: Readable<number>) {
    super();
  }

  render() {
    const paint = (cell: string, x: number) => {
      const hue = (170 + x * 4 + this.turns.value * 30) % 360;
      return `[hsl(${hue},80%,66%)]${cell}[/]`;
    };
    return LETTERS.map((row) => [...row].map(paint).join("")).join("\n");
  }
}

export class Greeting extends Static {
  constructor(
    private visitor: Readable<string>,
    private cheers: Readable<number>,
  ) {
    super();
  }

  // Runs again whenever a value that it read changes.
  render() {
    const name = this.visitor.value || "world";
    const count = this.cheers.value;
    const noun = count === 1 ? "cheer" : "cheers";
    return new Content(`Hello, ${name}! ${count} ${noun} so far.`);
  }
}
