import type { App } from "../../../framework/index.ts";
import type { Pilot } from "../../../framework/testing/index.ts";

const RECTANGLE = /<rect x="([\d.]+)" y="([\d.]+)" width="([\d.]+)" height="([\d.]+)" fill="(#\w+)"\/>/g;

/** The app's screenshot without its window, and with one path for all the rectangles of a colour. */
export function thumbnail({ app }: Pilot<App>): string {
  const screenshot = app.exportScreenshot();
  const [, font, body] = /(font-family=".*?" font-size="\d+")[\s\S]*?<g .*?>\n([\s\S]*)\n<\/g>/.exec(screenshot) ?? [];
  if (!body) throw new Error("The screenshot's format has changed, and thumbnail() must follow it.");
  const { width, height } = app.size;
  // Few systems have a font with the header's icon. One rule below keeps the spaces of all texts.
  const lines = body.replaceAll("⭘", "○").replaceAll(' xml:space="preserve"', "").split("\n");
  // A line for each row's background, then one for each row's glyphs.
  const layers = [lines.slice(0, height), lines.slice(height)].map((layer) => {
    const paths = new Map<string, string>();
    const texts = layer.join("").replace(RECTANGLE, (_all, x, y, across, down, color) => {
      paths.set(color, `${paths.get(color) ?? ""}M${x} ${y}h${across}v${down}H${x}z`);
      return "";
    });
    return [...paths].map(([color, path]) => `<path fill="${color}" d="${path}"/>`).join("") + texts;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width * 12} ${height * 24}" ${font}><style>text{white-space:pre}</style>${layers.join("")}</svg>`;
}
