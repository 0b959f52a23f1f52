// Welcome! This code is running in the terminal.
// Edit it, and the app follows without losing its state.
import { App, Button, Footer, Header, Horizontal, Input, Static, Vertical } from "cellwork";
import { useState } from "cellwork/state";
import { Logo } from "./logo.ts";

const STEP = 1; // Try 10, then cheer again.
const THEMES = ["tokyo-night", "dracula", "gruvbox", "nord", "catppuccin-latte"];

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
    yield new Vertical(
      { id: "card" },
      new Logo(this.cheers),
      new Static("Terminal apps in TypeScript, live as you type", { id: "tagline" }),
      new Greeting(this),
      new Horizontal(
        { id: "controls" },
        new Input("", { placeholder: "Your name" }),
        new Button("Cheer", { id: "cheer", action: "app.cheer" }),
        new Button("Theme", { action: "app.nextTheme" }),
      ),
      new Static("Click, type, then change a colour in [b]app.tcss[/]", { id: "hint" }),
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
    this.theme = THEMES[(THEMES.indexOf(this.theme) + 1) % THEMES.length];
  }
}

class Greeting extends Static {
  constructor(private state: WelcomeApp) {
    super("", { markup: false });
  }

  // Runs again whenever a value that it read changes.
  render() {
    const name = this.state.visitor.value || "world";
    const count = this.state.cheers.value;
    return `Hello, ${name}! ${count} ${count === 1 ? "cheer" : "cheers"} so far.`;
  }
}
