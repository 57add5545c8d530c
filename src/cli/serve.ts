import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { EXIT, numberFlag, UsageError, type Command } from "./command";
import { causeOf } from "./terminal";

const HOST = "127.0.0.1";
/** A browser keeps drawings by address, so the port stays the same from one run to the next. */
const USUAL_PORT = 4386;
const SPARE_PORTS = 9;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".md": "text/plain; charset=utf-8",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

/** The file that an address names. Rejects if there is none inside `root`, with every ".." and link followed. */
async function fileAt(root: string, address: string): Promise<{ type: string; content: Buffer }> {
  const name = decodeURIComponent(address.split("?")[0]);
  const path = await realpath(join(root, name === "/" ? "index.html" : name));
  if (!path.startsWith((await realpath(root)) + sep)) throw new RangeError(`${name} is not part of the app.`);
  return { type: MEDIA_TYPES[extname(path)] ?? "application/octet-stream", content: await readFile(path) };
}

async function answer(root: string, { method, url = "/" }: IncomingMessage, response: ServerResponse): Promise<void> {
  if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
  const file = await fileAt(root, url).catch(() => null);
  if (!file) return void response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
  response.writeHead(200, {
    "Content-Type": file.type,
    "Content-Length": file.content.length,
    // An asset's name changes with its content.
    "Cache-Control": url.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(file.content);
}

/** Serves the files in `root`, to this machine alone, on `port` or else on one of the `spares` after it. */
export async function serveFolder(root: string, port: number, spares: number = 0): Promise<Server> {
  const server = createServer((request, response) => void answer(root, request, response));
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (cause) {
    if (spares) return serveFolder(root, port + 1, spares - 1);
    throw new Error(`Port ${port} cannot be used: ${causeOf(cause)}. Choose another with --port.`, { cause });
  }
  return server;
}

export const serve: Command = {
  name: "",
  operands: "[--port N]",
  summary: `Serves the editor on ${HOST} and prints its address.`,
  flags: { port: { type: "string", value: "N", help: `the port; ${USUAL_PORT} by default, and 0 for any free one` } },
  async run(operands, flags, terminal) {
    if (operands.length) throw new UsageError(`"${operands[0]}" is out of place: a command comes before its options.`);
    const port = numberFlag(flags, "port", "a port from 0 to 65535");
    const root = join(fileURLToPath(import.meta.url), "../app");
    if (!existsSync(join(root, "index.html"))) throw new Error(`The editor is not in ${root}. Run "npm run build".`);
    const server = await serveFolder(root, port ?? USUAL_PORT, port === undefined ? SPARE_PORTS : 0);
    const { port: used } = server.address() as AddressInfo;
    if (port === undefined && used !== USUAL_PORT)
      terminal.tell(`Port ${USUAL_PORT} is busy. Drawings that were autosaved there do not show at port ${used}.`);
    const stop = (): void => server.close().closeAllConnections();
    process.once("SIGINT", stop).once("SIGTERM", stop);
    const closed = once(server, "close");
    await terminal.print(`http://${HOST}:${used}/\n`);
    terminal.tell("Open this address in a browser. Ctrl+C stops the server.");
    await closed;
    return EXIT.done;
  },
};
