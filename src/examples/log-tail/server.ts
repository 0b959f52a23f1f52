export const LEVELS = ["INFO", "WARN", "ERROR"] as const;

export interface Entry {
  time: string;
  level: (typeof LEVELS)[number];
  text: string;
}

const EVENTS: [Entry["level"], string][] = [
  ["INFO", "GET /books 200"],
  ["INFO", "GET /books/42 200"],
  ["WARN", "Slow query on [loans]"],
  ["INFO", "POST /loans 201"],
  ["INFO", "GET /search?q=tides 200"],
  ["ERROR", "POST /payments 502 upstream timed out"],
  ["INFO", "GET /health 200"],
  ["WARN", "GET /covers/7.png 404"],
  ["INFO", "DELETE /loans/18 204"],
];

/** The made-up entry with this number. */
export function simulate(count: number): Entry {
  const [level, text] = EVENTS[count % EVENTS.length];
  const time = new Date(9 * 3_600_000 + count * 500)
    .toISOString()
    .slice(11, 21);
  return { time, level, text: `${text} (${5 + ((count * 37) % 180)} ms)` };
}
