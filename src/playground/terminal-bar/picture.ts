// Turns the app's SVG into files. It comes from users' code, so it never enters the page: it is only parsed, or drawn
// as an image, where scripts do not run and nothing is fetched.
import regularUrl from "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2?url";
import boldUrl from "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-700-normal.woff2?url";

const SVG = "http://www.w3.org/2000/svg";
const DRAWING = new Set(["svg", "title", "g", "rect", "text", "tspan", "path", "line", "circle"]);
const MOST_PIXELS = 16_000_000;

const isActive = ({ localName, value }: Attr): boolean =>
  /^(?:on|href$|style$)/i.test(localName) || /url\(|\\/i.test(value);
const onlyDraws = (element: Element): boolean =>
  element.namespaceURI === SVG && DRAWING.has(element.localName) && ![...element.attributes].some(isActive);

function toDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = (): void => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Without the font at hand, the picture falls back on one that the viewer has. */
async function fontFace(url: string, weight: number): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) return "";
  const data = await toDataUrl(new Blob([await response.arrayBuffer()], { type: "font/woff2" }));
  return `@font-face{font-family:"JetBrains Mono";font-weight:${weight};src:url(${data})}`;
}

/** An SVG file that holds its font. It throws for one that does more than draw, since a saved file may be opened. */
export async function toSvgFile(svg: string): Promise<Blob> {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
  const root = picture.documentElement;
  if (root.localName !== "svg" || ![...picture.querySelectorAll("*")].every(onlyDraws))
    throw new Error("The app's exportScreenshot() gave something other than a plain SVG drawing.");
  const style = picture.createElementNS(SVG, "style");
  style.textContent = (await Promise.all([fontFace(regularUrl, 400), fontFace(boldUrl, 700)])).join("");
  root.append(style);
  return new Blob([new XMLSerializer().serializeToString(root)], { type: "image/svg+xml" });
}

export async function toPngFile(svgFile: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: await toDataUrl(svgFile) });
  await image.decode();
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const [width, height] = [Math.round(image.width * scale), Math.round(image.height * scale)];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!file) throw new Error("The browser could not draw a picture of this size. Save it as SVG instead.");
  return file;
}
