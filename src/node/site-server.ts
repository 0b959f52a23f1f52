import { createReadStream, realpathSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream";
import { createGzip } from "node:zlib";
import { statOf } from "./stat.ts";
import { readWorkshop } from "./workshop.ts";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".ttf": "font/ttf",
};

/** The file that an address means, if it is one inside `root` once `..` and links are followed. */
function fileFor(root: string, pathname: string): string | undefined {
  try {
    const path = decodeURIComponent(pathname);
    const file = realpathSync(join(root, path.endsWith("/") ? `${path}index.html` : path));
    return file.startsWith(root + sep) ? file : undefined;
  } catch {
    return undefined;
  }
}

function answer(response: ServerResponse, status: number, body: string, type: string = TYPES[".txt"]): void {
  response.writeHead(status, { "Content-Type": type, "Cache-Control": "no-store" }).end(body);
}

function sendFile(request: IncomingMessage, response: ServerResponse, file: string | undefined): void {
  const found = file ? statOf(file) : undefined;
  if (!file || !found?.isFile()) {
    answer(response, 404, "Not found.");
    return;
  }
  const type = TYPES[extname(file)] ?? "application/octet-stream";
  const tag = `W/"${found.size}-${found.mtimeMs}-${found.ctimeMs}"`;
  const headers = { "Content-Type": type, "Cache-Control": "no-cache", ETag: tag, Vary: "Accept-Encoding" };
  const isLocal = /^(?:::1|(?:::ffff:)?127\..*)$/.test(request.socket.remoteAddress ?? "");
  const ignore = (): void => undefined;
  if (request.headers["if-none-match"] === tag) response.writeHead(304, headers).end();
  else if (!isLocal && /^text|json|svg/.test(type) && /\bgzip\b/.test(String(request.headers["accept-encoding"]))) {
    // A classroom shares one wireless network, and the editor is several megabytes.
    response.writeHead(200, { ...headers, "Content-Encoding": "gzip" });
    pipeline(createReadStream(file), createGzip(), response, ignore);
  } else
    pipeline(createReadStream(file), response.writeHead(200, { ...headers, "Content-Length": found.size }), ignore);
}

/** A server of the files under `site` and, given a folder, of that as `workshop.json`. */
export function createSiteServer(site: string, workshop?: string): Server {
  const root = realpathSync(site);
  return createServer((request, response) => {
    const [pathname] = (request.url ?? "/").split("?");
    response.setHeader("X-Content-Type-Options", "nosniff");
    try {
      if (request.method !== "GET" && request.method !== "HEAD")
        answer(response.setHeader("Allow", "GET, HEAD"), 405, "This server only hands out files.");
      else if (workshop !== undefined && pathname === "/workshop.json")
        answer(response, 200, JSON.stringify(readWorkshop(workshop)), TYPES[".json"]);
      else sendFile(request, response, fileFor(root, pathname));
    } catch (error) {
      console.error(`Cannot serve ${pathname}: ${(error as Error).message}`);
      answer(response, 500, "This could not be read. The server's terminal says why.");
    }
  });
}
