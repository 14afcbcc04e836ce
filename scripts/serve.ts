import { readFile } from "node:fs/promises";
import { createServer, type OutgoingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, posix } from "node:path";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

export interface Site {
  url: string;
  close(): void;
}

/** Serves folders on loopback, each under its own path such as "/dist/". Port 0 is any free one. */
export async function serve(
  folders: Record<string, string>,
  port = 0,
  headers: OutgoingHttpHeaders = {},
): Promise<Site> {
  const read = async (url: string): Promise<[type: string, body: Buffer]> => {
    const decoded = decodeURIComponent(url.split("?")[0]).replaceAll("\\", "/");
    const path = posix.normalize(decoded).replace(/\/$/, "/index.html");
    const prefix = Object.keys(folders).find((name) => path.startsWith(name));
    if (prefix === undefined) throw new Error("outside the served folders");
    const type = MEDIA_TYPES[extname(path)] ?? "application/octet-stream";
    return [type, await readFile(join(folders[prefix], path.slice(prefix.length)))];
  };
  const server = createServer((request, response) => {
    read(request.url ?? "/").then(
      ([type, body]) => response.writeHead(200, { "content-type": type, ...headers }).end(body),
      () => response.writeHead(404, { "content-type": "text/plain" }).end("not found\n"),
    );
  });
  await new Promise<void>((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", resolve),
  );
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
