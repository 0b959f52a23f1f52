import {
  App,
  Content,
  DataTable,
  Footer,
  Header,
  reactive,
  Static,
} from "cellwork";
import { bar, formatSize } from "./disk/format.ts";
import { measure, total } from "./disk/measure.ts";

export default class FileSizesApp extends App {
  static title = "File sizes";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "backspace", action: "up", description: "Up" },
    { key: "r", action: "measure", description: "Measure again" },
  ];

  folder = reactive(this, ".", { watch: () => this.actionMeasure() });

  *compose() {
    yield new Header();
    yield new Static("", { id: "summary", markup: false });
    yield new DataTable({
      cursorType: "row",
      cursorForegroundPriority: "renderable",
    });
    yield new Static(
      "Enter opens a folder. Add a file to the project to see it here.",
      {
        id: "help",
      },
    );
    yield new Footer();
  }

  onResize() {
    this.actionMeasure();
  }

  onDataTableRowSelected({ rowKey }: DataTable.RowSelected) {
    if (this.files.stat(rowKey)?.isDirectory) this.folder.value = rowKey;
  }

  actionUp() {
    this.folder.value = this.folder.value.replace(/\/[^/]+$/, "");
  }

  actionMeasure() {
    const folder = this.folder.value;
    const entries = measure(this.files, folder);
    const sum = total(entries);
    const barWidth = Math.max(8, this.size.width - 40);
    this.queryOne("#summary", Static).update(
      `${folder}/ holds ${formatSize(sum)}`,
    );

    const table = this.queryOne(DataTable).clear({ columns: true });
    table.addColumns("Name", "    Size", "Share", "");
    for (const { name, isDirectory, size } of entries) {
      const cells = [
        isDirectory ? Content.styled(`${name}/`, "bold") : new Content(name),
        formatSize(size).padStart(8),
        `${Math.round((size / (sum || 1)) * 100)}%`.padStart(5),
        Content.styled(
          bar(size / (entries[0].size || 1), barWidth),
          isDirectory ? "$accent" : "$success",
        ),
      ];
      table.addRow(cells, { key: `${folder}/${name}` });
    }
  }
}
