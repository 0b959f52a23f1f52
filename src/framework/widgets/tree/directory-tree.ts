import { Message } from "../../app/message.ts";
import { joinPath } from "../../host/file-system.ts";
import { property } from "../../reactivity/property.ts";
import { Content } from "../../text/content.ts";
import type { Style } from "../../text/style.ts";
import { Tree } from "./tree.ts";
import type { NodeExpanded, NodeSelected } from "./tree-messages.ts";
import type { TreeNode } from "./tree-node.ts";
import type { TreeOptions } from "./tree-options.ts";

/** A file or folder: the data of each node of a `DirectoryTree`. */
export interface DirEntry {
  /** The path to give to `app.files`. */
  readonly path: string;
  /** The last part of the path. */
  readonly name: string;
  readonly isDirectory: boolean;
  /** Whether the folder's entries have been read. */
  loaded?: boolean;
  /** Why the folder could not be read. */
  error?: string;
}

export interface DirectoryTreeOptions extends Omit<TreeOptions, "data" | "markup"> {}

abstract class EntryMessage extends Message {
  constructor(
    readonly node: TreeNode<DirEntry>,
    /** The path to give to `app.files`. */
    readonly path: string,
  ) {
    super();
  }
}

/** A file was clicked, or Enter was pressed on it. */
class FileSelected extends EntryMessage {}
/** A folder was clicked, or Enter was pressed on it. */
class DirectorySelected extends EntryMessage {}

function folderEntry(path: string): DirEntry {
  if (typeof path !== "string") throw new Error('DirectoryTree takes the path of a folder, such as "." or "src".');
  return { path: joinPath(path), name: joinPath(path).split("/").at(-1) as string, isDirectory: true };
}

function foldersFirst(a: DirEntry, b: DirEntry): number {
  const [first, second] = [a.name.toLowerCase(), b.name.toLowerCase()];
  return Number(b.isDirectory) - Number(a.isDirectory) || Number(first > second) - Number(first < second);
}

/**
 * Browses the files of `app.files`: the app's folder, or in the playground the project. A folder is read when it is
 * first expanded. Handle `DirectoryTree.FileSelected`.
 *
 * @example
 * yield new DirectoryTree(".");
 */
export class DirectoryTree extends Tree<DirEntry> {
  static readonly FileSelected: typeof FileSelected = FileSelected;
  static readonly DirectorySelected: typeof DirectorySelected = DirectorySelected;
  static override iconNode: string = "📁 ";
  static override iconNodeExpanded: string = "📂 ";
  /** What stands before a file. */
  static iconFile: string = "📄 ";
  static override componentClasses: Readonly<Record<string, string>> = {
    "directory-tree--extension": "The extension of a file's name.",
    "directory-tree--file": "The name of a file.",
    "directory-tree--folder": "The name of a folder.",
    "directory-tree--hidden": "A name that starts with a dot.",
  };
  static override defaultCss: string = `
    DirectoryTree {
      & > .directory-tree--folder { text-style: bold; }
      & > .directory-tree--extension { text-style: italic; }
      & > .directory-tree--hidden { text-style: dim; }
    }
  `;
  /** The folder at the root. */
  declare path: string;

  constructor(path: string = ".", options: DirectoryTreeOptions = {}) {
    super(path, { ...options, markup: false, data: folderEntry(path) });
    property(this, "path", path, {
      watch: (next) => {
        this.reset(next, folderEntry(next));
        if (this.isMounted) this.#load(this.root.expand());
      },
    });
    // Live reload restores in this order, and the nodes depend on the path.
    this._cells.unshift(...this._cells.splice(-1));
  }

  /** Override to leave entries out: `return paths.filter(({ name }) => !name.startsWith("."))`. */
  filterPaths(paths: readonly DirEntry[]): Iterable<DirEntry> {
    return paths;
  }

  /** Reads the folders again. Expanded folders and the cursor stay as they are. */
  reload(): Promise<void> {
    return this.reloadNode(this.root);
  }

  /** Like `reload`, for one folder and those below it. */
  reloadNode(node: TreeNode<DirEntry>): Promise<void> {
    this._rebuild(node, () => {
      this.clearNode(node);
      if (this.isMounted && (node.isExpanded || node.isRoot)) this.#load(node);
    });
    return Promise.resolve();
  }

  /** Removes a node's children. They are read again when it is next expanded. */
  clearNode(node: TreeNode<DirEntry>): this {
    node.removeChildren();
    if (node.data) node.data.loaded = false;
    return this;
  }

  /** Removes a node's children, and gives it a new label and new data. */
  resetNode(node: TreeNode<DirEntry>, label: string, data?: DirEntry): this {
    this.clearNode(node);
    node.data = data;
    node.label = label;
    return this;
  }

  override renderLabel(node: TreeNode<DirEntry>, baseStyle: Style, style: Style): Content {
    const part = (name: string): Style => this.getComponentPartialStyle(`directory-tree--${name}`);
    let label = node.label.stylize(part(node.allowExpand ? "folder" : "file"));
    const dot = label.plain.lastIndexOf(".");
    if (!node.allowExpand && dot > 0) label = label.stylize(part("extension"), dot);
    if (!node.isRoot && label.plain.startsWith(".")) label = label.stylize(part("hidden"));
    const icon = node.allowExpand ? this._iconOf(node) : (this.constructor as typeof DirectoryTree).iconFile;
    const note = node.data?.error === undefined ? "" : " (cannot be read)";
    const iconStyle = node.allowExpand ? baseStyle.plus(Tree.toggleStyle) : baseStyle;
    return Content.assemble([icon, iconStyle], label.stylize(style), [note, "$text-error"]);
  }

  /** @internal */
  override _toggled(node: TreeNode<DirEntry>): void {
    super._toggled(node);
    if (node.isExpanded && this.isMounted) this.#load(node);
  }

  /** @internal The base class's handlers run too, here and below. */
  override _onMount(): void {
    this.#load(this.root.expand());
  }

  /** @internal */
  _onTreeNodeExpanded(event: NodeExpanded<DirEntry>): void {
    event.stop();
  }

  /** @internal */
  override _onTreeNodeSelected(event: NodeSelected<DirEntry>): void {
    event.stop();
    const { node } = event;
    if (node.data)
      this.postMessage(new (node.data.isDirectory ? DirectorySelected : FileSelected)(node, node.data.path));
  }

  #load(node: TreeNode<DirEntry>): void {
    const folder = node.data;
    if (!folder?.isDirectory || folder.loaded) return;
    const entries = this.#read(folder);
    folder.loaded = folder.error === undefined;
    node.refresh();
    for (const data of [...this.filterPaths(entries)].sort(foldersFirst))
      node.add(data.name, { data, allowExpand: data.isDirectory });
  }

  #read(folder: DirEntry): DirEntry[] {
    folder.error = undefined;
    try {
      const entries = this.app.files.list(folder.path);
      return entries.map(({ name, isDirectory }) => ({ path: joinPath(folder.path, name), name, isDirectory }));
    } catch (error) {
      folder.error = error instanceof Error ? error.message : String(error);
      return [];
    }
  }
}

export declare namespace DirectoryTree {
  type FileSelected = InstanceType<typeof DirectoryTree.FileSelected>;
  type DirectorySelected = InstanceType<typeof DirectoryTree.DirectorySelected>;
}
