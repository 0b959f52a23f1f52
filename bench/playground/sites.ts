import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type InlineConfig, type Rolldown } from "vite";
import type { FloorScreen } from "./page/floor.ts";

/** Contents by path. */
type Files = ReadonlyMap<string, string | Uint8Array>;

export interface Site {
  readonly url: string;
  /** Each request so far: when it came, in milliseconds since 1970, and the size of the gzipped answer. */
  readonly requests: { path: string; time: number; bytes: number }[];
  close(): void;
}

const PAGE = join(import.meta.dirname, "page");
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export function builtPlayground(): Files {
  const dist = join(import.meta.dirname, "../../dist");
  const paths = readdirSync(dist, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(dist, path)).isFile());
  return new Map(files.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(dist, path))]));
}

async function buildInMemory(config: InlineConfig): Promise<Files> {
  const options = { write: false, target: "es2022", ...config.build };
  const built = await build({ root: PAGE, base: "./", configFile: false, logLevel: "warn", ...config, build: options });
  const { output } = [built].flat()[0] as Rolldown.RolldownOutput;
  return new Map(output.map((each) => [each.fileName, each.type === "chunk" ? each.code : each.source]));
}

export function buildFloor(screen: FloorScreen): Promise<Files> {
  return buildInMemory({ define: { SCREEN: JSON.stringify(screen) } });
}

export async function buildProbe(): Promise<string> {
  const [code] = (
    await buildInMemory({ build: { lib: { entry: "probe.ts", formats: ["iife"], name: "_" } } })
  ).values();
  return String(code);
}

/** Serves files on the loopback address, gzipped ahead of time. */
export async function serve(files: Files): Promise<Site> {
  const zipped = new Map([...files].map(([path, content]) => [path, gzipSync(content)]));
  const requests: Site["requests"] = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname.slice(1) || "index.html";
    const body = zipped.get(path);
    requests.push({ path, time: performance.timeOrigin + performance.now(), bytes: body?.length ?? 0 });
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    if (body) response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" }).end(body);
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
