// Serves the file from a small site on loopback, and fetches it through the proxy.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { runCommand } from "../command-line.ts";
import { proxy } from "./proxy.ts";

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

await runCommand("npx tsx examples/proxy/main.ts FILE", async (path) => {
  const bytes = await readFile(path);
  const siteServer = createServer((_request, response) => {
    response.setHeader("content-type", "text/css");
    response.end(bytes);
  });
  let warning: string | undefined;
  const listener = proxy(await listen(siteServer), "https://cdn.test", (message) => (warning = message));
  const proxyServer = createServer(listener);
  try {
    const response = await fetch(`${await listen(proxyServer)}/css/site.css`);
    const css = await response.text();
    if (warning) throw new Error(warning);
    process.stdout.write(css);
  } finally {
    proxyServer.close().closeAllConnections();
    siteServer.close().closeAllConnections();
  }
});
