import type { Files } from "./files.ts";

/** What a new project starts with. */
export const STARTER_FILES: Files = {
  "app.ts": `import { App, Footer, Header, Static } from "cellwork";

export default class MyApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new Header();
    yield new Static("Hello, [b]world[/]!", { id: "greeting" });
    yield new Footer();
  }
}
`,
  "app.tcss": `#greeting {
  padding: 1 2;
}
`,
};
