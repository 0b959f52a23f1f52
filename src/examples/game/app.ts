import { App, Footer, Grid, Header, Static } from "cellwork";
import { useEffect, useState } from "cellwork/state";
import { type Direction, type Game, isOver, move, newGame } from "./rules.ts";

export default class GameApp extends App {
  static title = "2048";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "left", action: "move('left')", description: "Left" },
    { key: "right", action: "move('right')", description: "Right" },
    { key: "up", action: "move('up')", description: "Up" },
    { key: "down", action: "move('down')", description: "Down" },
    { key: "n", action: "new", description: "New game" },
  ];

  game = useState(this, newGame());

  constructor() {
    super();
    useEffect(this, this.game, (_old, game) => this.show(game), { init: true });
  }

  *compose() {
    yield new Header();
    yield new Grid(...this.game.value.tiles.map(() => new Static()));
    yield new Footer();
  }

  actionMove(direction: Direction) {
    this.game.set((game) => move(game, direction));
  }

  actionNew() {
    this.game.set(newGame());
  }

  show(game: Game) {
    const board = this.queryOne(Grid);
    board.query(Static).forEach((view, place) => {
      const tile = game.tiles[place];
      view.update(tile ? String(tile) : "");
      view.classes = `tile-${Math.min(tile, 256)}`;
    });
    const goal = game.tiles.includes(2048)
      ? "You made it!"
      : "Merge equal tiles to reach 2048";
    board.borderTitle = `Score ${game.score}`;
    board.borderSubtitle = isOver(game) ? "No moves left: press n" : goal;
  }
}
