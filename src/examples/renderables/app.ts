import {
  App,
  Footer,
  Grid,
  Header,
  Panel,
  Progress,
  RichTree,
  SpinnerColumn,
  Static,
  Syntax,
  sleep,
  Table,
} from "cellwork";

const CODE = `function greet(name: string) {
  // Say hello.
  return "Hello, " + name;
}`;

function moons() {
  return new Table({ box: "rounded", expand: true })
    .addColumn("Moon", { style: "$text-primary" })
    .addColumn("Planet")
    .addColumn("km", { justify: "right", style: "$text-success" })
    .addRow("Ganymede", "Jupiter", 5268)
    .addRow("Titan", "Saturn", 5150)
    .addRow("Moon", "Earth", 3475)
    .addRow("Triton", "Neptune", 2707);
}

function folders() {
  const tree = new RichTree("[b]project[/]");
  const source = tree.add("[$text-primary]src[/]");
  source.add("app.ts");
  source.add("app.tcss");
  tree.add("[$text-primary]docs[/]").add("index.md");
  return tree;
}

export default class RenderablesApp extends App {
  static title = "Renderables";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "space", action: "copy", description: "Run the progress bar" },
  ];

  progress = new Progress(new SpinnerColumn(), ...Progress.getDefaultColumns());
  task = this.progress.addTask("Simulated copy", { total: 40 });

  *compose() {
    const note =
      "A [b]Panel[/] puts a border around [i $text-accent]any[/] text, or around another renderable.";
    yield new Header();
    yield new Grid(
      new Static(moons()),
      new Static(new Panel(folders(), { title: "RichTree" })),
      new Static(
        new Panel(new Syntax(CODE, "typescript"), { title: "Syntax" }),
      ),
      new Static(
        new Panel(note, {
          title: "Panel",
          borderStyle: "$text-accent",
          padding: [1, 2],
        }),
      ),
      new Static(this.progress, { id: "progress" }),
    );
    yield new Footer();
  }

  actionCopy() {
    this.progress.update(this.task, { completed: 0 });
    this.runWorker(
      async (signal) => {
        for (let step = 0; step < 40; step++) {
          await sleep(0.05, signal);
          this.progress.advance(this.task);
        }
      },
      { exclusive: true },
    );
  }
}
