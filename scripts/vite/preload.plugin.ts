import type { HtmlTagDescriptor, Plugin } from "vite";

const link = (file: string, attrs: HtmlTagDescriptor["attrs"]): HtmlTagDescriptor => ({
  tag: "link",
  attrs: { ...attrs, crossorigin: true, href: `./${file}` },
  injectTo: "head",
});

/** Names all that the first frame needs in the page's head, so that it downloads at once and not as a chain. */
export default function preloadFirstFrame(): Plugin {
  return {
    name: "cellwork:preload",
    transformIndexHtml(_html, { bundle = {} }): HtmlTagDescriptor[] {
      const chunks = Object.values(bundle).filter((output) => output.type === "chunk");
      const needed = new Set(
        chunks.filter((chunk) => chunk.moduleIds.some((id) => id.endsWith("playground/start.tsx"))),
      );
      for (const { imports } of needed)
        for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
      const fonts = Object.keys(bundle).filter((file) =>
        /jetbrains-mono-latin-400-normal.*woff2$|symbols.*ttf$/.test(file),
      );
      return [
        ...[...needed].map(({ fileName }) => link(fileName, { rel: "modulepreload" })),
        ...[...needed].flatMap((chunk) =>
          [...(chunk.viteMetadata?.importedCss ?? [])].map((file) => link(file, { rel: "stylesheet" })),
        ),
        ...fonts.map((file) => link(file, { rel: "preload", as: "font" })),
      ];
    },
  };
}
