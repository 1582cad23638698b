import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve, sep } from "node:path";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 8080;
const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".otf": "font/otf",
  ".png": "image/png",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/** Nothing for an address that is malformed or leads out of the folder. */
function fileOf(folder: string, url: string): string | undefined {
  try {
    const path = decodeURIComponent(url.split("?", 1)[0] ?? "");
    const file = join(folder, path.endsWith("/") ? `${path}index.html` : path);
    return file.startsWith(folder + sep) ? file : undefined;
  } catch {
    return undefined;
  }
}

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const file = fileOf(folder, request.url ?? "/");
  const content = file && (await readFile(file).catch(() => undefined));
  if (!file || !content) {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    return;
  }
  response.writeHead(200, {
    "Content-Type": MEDIA_TYPES[extname(file)] ?? "application/octet-stream",
    "Content-Length": content.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(content);
}

function listen(folder: string, port: number): Promise<Server> {
  const server = createServer((request, response) => void respond(folder, request, response));
  return new Promise((done, fail) => server.once("error", fail).listen(port, LOOPBACK, () => done(server)));
}

function isTaken(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "EADDRINUSE";
}

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`the port must be a number from 0 to 65535, not ${JSON.stringify(text)}`);
}

/** Serves a folder on loopback and returns its address. With no port it takes 8080, or else any free one. */
export async function serveFolder(folder: string, port?: string): Promise<string> {
  const root = resolve(folder);
  await readFile(join(root, "index.html")).catch(() => {
    throw new Error(`${folder} holds no index.html`);
  });
  const server = await listen(root, port === undefined ? DEFAULT_PORT : readPort(port)).catch((error) => {
    if (!isTaken(error)) throw error;
    if (port === undefined) return listen(root, 0);
    throw new Error(`port ${port} is in use. Name another, or 0 for any free one`);
  });
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

/** The whole of a command that serves: it prints the address, or one line of error with exit code 2. */
export async function serveCommand(folder: string, port?: string): Promise<void> {
  try {
    console.log(`The playground is at ${await serveFolder(folder, port)} (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`jternary: ${(error as Error).message}`);
    process.exitCode = 2;
  }
}
