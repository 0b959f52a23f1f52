/** What an example's `example.json` says about it. */
export interface ExampleInfo {
  readonly title: string;
  readonly description: string;
  readonly category: string;
  /** Lower comes first. */
  readonly order: number;
  /** More words that a search should find it by. */
  readonly keywords?: string;
  /** The keys and pauses before its preview is taken, such as `enter 1.5s tab`. */
  readonly preview?: string;
}

export interface Example extends ExampleInfo {
  /** The folder's name. Links hold it, so it never changes. */
  readonly id: string;
}

type Files = Record<string, string>;

const infos = import.meta.glob<ExampleInfo>("./*/example.json", {
  eager: true,
  import: "default",
});
const firstFiles = import.meta.glob<string>(
  ["./welcome/**", "!**/example.json"],
  {
    eager: true,
    query: "?raw",
    import: "default",
  },
);

function filesOf(id: string, texts: Files): Files {
  const folder = `./${id}/`;
  const own = Object.entries(texts).filter(([path]) => path.startsWith(folder));
  return Object.fromEntries(
    own.map(([path, text]) => [path.slice(folder.length), text]),
  );
}

export const examples: readonly Example[] = Object.entries(infos)
  .map(([path, info]) => ({ ...info, id: path.split("/")[1] }))
  .sort((a, b) => a.order - b.order);

/** What a first visit opens. Its files come with the page. */
export const FIRST_EXAMPLE: {
  readonly id: string;
  readonly title: string;
  readonly files: Files;
} = {
  id: "welcome",
  title: infos["./welcome/example.json"].title,
  files: filesOf("welcome", firstFiles),
};

export async function loadExample(id: string): Promise<Files> {
  if (id === FIRST_EXAMPLE.id) return { ...FIRST_EXAMPLE.files };
  if (!examples.some((example) => example.id === id))
    throw new Error(`There is no example "${id}". Choose one under Examples.`);
  return filesOf(id, (await import("./sources.ts")).sources);
}
