// Serves dist/ as a plain static host would: no fallback page and no special headers.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { PORT, SITE_URL, SUB_PATH } from "./site.ts";

const DIST = new URL("../../dist/", import.meta.url);
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

if (!existsSync(new URL("index.html", DIST))) throw new Error("There is no built site. Run `npm run build` first.");

createServer(async (request, response) => {
  const { pathname } = new URL(request.url ?? "/", SITE_URL);
  const path = pathname.slice(SUB_PATH.length) || "index.html";
  const body = pathname.startsWith(SUB_PATH) && (await readFile(new URL(`./${path}`, DIST)).catch(() => undefined));
  if (body) response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" }).end(body);
  else response.writeHead(404).end("Not found");
}).listen(PORT, "127.0.0.1");
