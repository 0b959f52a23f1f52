export interface Example {
  /** The folder's name. Links hold it, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly category: string;
}

type Files = Record<string, string>;
type Metadata = Omit<Example, "id"> & { readonly order?: number };

const metadata = import.meta.glob<Metadata>("./*/example.json", { eager: true, import: "default" });
const firstFiles = import.meta.glob<string>(["./welcome/**", "!**/example.json"], {
  eager: true,
  query: "?raw",
  import: "default",
});
const otherFiles = import.meta.glob<string>(["./*/**", "!./welcome/**", "!**/example.json"], {
  query: "?raw",
  import: "default",
});

const idOf = (path: string): string => path.split("/")[1];
const pathInProject = (path: string): string => path.split("/").slice(2).join("/");

export const examples: readonly Example[] = Object.entries(metadata)
  .sort(([, a], [, b]) => (a.order ?? 50) - (b.order ?? 50))
  .map(([path, { title, description, category }]) => ({ id: idOf(path), title, description, category }));

/** What a first visit opens. Its files come with the page. */
export const FIRST_EXAMPLE: { readonly id: string; readonly title: string; readonly files: Files } = {
  id: "welcome",
  title: metadata["./welcome/example.json"].title,
  files: Object.fromEntries(Object.entries(firstFiles).map(([path, text]) => [pathInProject(path), text])),
};

export async function loadExample(id: string): Promise<Files> {
  if (id === FIRST_EXAMPLE.id) return { ...FIRST_EXAMPLE.files };
  const loaders = Object.entries(otherFiles).filter(([path]) => idOf(path) === id);
  if (loaders.length === 0) throw new Error(`There is no example "${id}". Choose one from the Examples menu.`);
  return Object.fromEntries(
    await Promise.all(loaders.map(async ([path, load]) => [pathInProject(path), await load()])),
  );
}
