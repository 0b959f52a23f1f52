// Welcome! This code is running in the terminal.
// Edit it, and the app follows without losing its state.
import { App, Button, Footer, Grid, Header, Input, Static } from "cellwork";
import { useState } from "cellwork/state";
import { Greeting, Logo } from "./widgets.ts";

const STEP = 1; // Try 10, then cheer again.
const THEMES = ["tokyo-night", "dracula", "gruvbox", "catppuccin-latte"];

export default class WelcomeApp extends App {
  static title = "Welcome to Cellwork";
  static cssPath = "app.tcss";
  static autoFocus = "#cheer";
  static bindings = [
    { key: "c", action: "cheer", description: "Cheer" },
    { key: "t", action: "nextTheme", description: "Next theme" },
  ];

  theme = THEMES[0];
  visitor = useState(this, "");
  cheers = useState(this, 0);

  *compose() {
    yield new Header();
    yield new Grid(
      new Logo(this.cheers),
      new Static("Terminal apps in TypeScript, live as you type"),
      new Greeting(this.visitor, this.cheers),
      new Input("", { placeholder: "Your name" }),
      new Button("Cheer", { id: "cheer", action: "app.cheer" }),
      new Button("Theme", { action: "app.nextTheme" }),
      new Static("Click, type, then change a colour in [b]app.tcss[/]"),
    );
    yield new Footer();
  }

  onInputChanged(event: Input.Changed) {
    this.visitor.set(event.value);
  }

  actionCheer() {
    this.cheers.set((count) => count + STEP);
  }

  actionNextTheme() {
    const next = THEMES.indexOf(this.theme) + 1;
    this.theme = THEMES[next % THEMES.length];
  }
}
