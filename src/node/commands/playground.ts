import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { UsageError } from "../report.ts";
import { createSiteServer } from "../site-server.ts";
import { statOf } from "../stat.ts";
import { readWorkshop } from "../workshop.ts";

export interface PlaygroundOptions {
  readonly port?: string | undefined;
  readonly host?: string | undefined;
  readonly workshop?: string | undefined;
}

const DEFAULT_PORT = 4173;
const SPARE_PORTS = 20;

async function listen(server: Server, host: string, port: number, spares: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), "listening");
    return server.address() as AddressInfo;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE" && spares > 0) return listen(server, host, port + 1, spares - 1);
    if (code === "EADDRINUSE") throw new UsageError(`Port ${port} is in use. Choose another with --port.`);
    throw new UsageError(`Cannot listen on ${host}, port ${port} (${code ?? message}). Check --host and --port.`);
  }
}

function checkWorkshop(folder: string): void {
  if (!statOf(folder)?.isDirectory()) throw new UsageError(`There is no folder "${folder}" for --workshop.`);
  try {
    readWorkshop(folder);
  } catch (error) {
    throw new UsageError(`Cannot serve the workshop "${folder}". ${(error as Error).message}`);
  }
}

/** `cellwork playground`: serves the built site in `site` until the process is ended. */
export async function playgroundCommand(site: string, { port, host, workshop }: PlaygroundOptions): Promise<number> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
    throw new UsageError(`--port takes a number up to 65535, not "${port}".`);
  if (workshop !== undefined) checkWorkshop(workshop);
  if (!statOf(join(site, "index.html"))) {
    throw new UsageError(
      'This copy of Cellwork has no playground. In a checkout, run "npm run build"; the copy in an exported project never has one.',
    );
  }
  const server = createSiteServer(site, workshop);
  const bound = await listen(server, host || "127.0.0.1", Number(port ?? DEFAULT_PORT), port ? 0 : SPARE_PORTS);
  const urlOf = (address: string): string =>
    `http://${address.includes(":") ? `[${address}]` : address}:${bound.port}/${workshop === undefined ? "" : "#workshop"}`;
  const isEverywhere = bound.address === "0.0.0.0" || bound.address === "::";
  console.log(`The playground is at ${urlOf(isEverywhere ? "127.0.0.1" : bound.address)}`);
  for (const each of isEverywhere ? Object.values(networkInterfaces()).flat() : [])
    if (each?.family === "IPv4" && !each.internal) console.log(`On your network:     ${urlOf(each.address)}`);
  console.log("Ctrl+C stops it.");
  await once(server, "close");
  return 0;
}
