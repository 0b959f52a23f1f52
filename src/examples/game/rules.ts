export interface Game {
  /** Four rows of four, with 0 for an empty place. */
  tiles: number[];
  score: number;
}

export type Direction = "left" | "right" | "up" | "down";

const FOUR = [0, 1, 2, 3];
const ROWS = FOUR.map((y) => FOUR.map((x) => y * 4 + x));
const COLUMNS = FOUR.map((x) => FOUR.map((y) => y * 4 + x));

/** The places of each line, from the edge that its tiles slide to. */
const LINES: Record<Direction, number[][]> = {
  left: ROWS,
  right: ROWS.map((row) => row.toReversed()),
  up: COLUMNS,
  down: COLUMNS.map((column) => column.toReversed()),
};

function slide(game: Game, direction: Direction): Game {
  const next = { tiles: game.tiles.map(() => 0), score: game.score };
  for (const line of LINES[direction]) {
    const waiting = line.map((place) => game.tiles[place]).filter(Boolean);
    for (const place of line) {
      const tile = waiting.shift() ?? 0;
      const merges = tile === waiting[0];
      if (merges) waiting.shift();
      next.tiles[place] = merges ? tile * 2 : tile;
      next.score += merges ? tile * 2 : 0;
    }
  }
  return next;
}

function addTile({ tiles, score }: Game): Game {
  const empty = [...tiles.keys()].filter((place) => tiles[place] === 0);
  const place = empty[Math.floor(Math.random() * empty.length)];
  return { tiles: tiles.with(place, Math.random() < 0.9 ? 2 : 4), score };
}

function canMove(game: Game, direction: Direction) {
  return slide(game, direction).tiles.some(
    (tile, place) => tile !== game.tiles[place],
  );
}

export function newGame(): Game {
  return addTile(addTile({ tiles: Array(16).fill(0), score: 0 }));
}

export function move(game: Game, direction: Direction): Game {
  return canMove(game, direction) ? addTile(slide(game, direction)) : game;
}

export function isOver(game: Game) {
  return (
    !game.tiles.includes(0) && !canMove(game, "left") && !canMove(game, "up")
  );
}
