// A proxy that points a site's images and fonts at a CDN, as each stylesheet streams through it.
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { streamRewriteUrls, type UrlReference } from "lexcade/urls";

/** `site` and `cdn` are origins, such as "https://cdn.test". `warn` is told of a stylesheet with malformed bytes. */
export function proxy(
  site: string,
  cdn: string,
  warn: (message: string) => void = console.warn,
): RequestListener {
  async function forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // When the client leaves, stop waiting for the site.
    const controller = new AbortController();
    const { signal } = controller;
    response.on("close", () => controller.abort());

    // Only the path is taken from the request, so the proxy can reach no other host.
    const address = new URL(site);
    address.pathname = new URL(request.url ?? "/", site).pathname;
    const { status, headers, body } = await fetch(address, { redirect: "error", signal });
    const type = headers.get("content-type") ?? "application/octet-stream";
    const isCss = /^text\/css\b/i.test(type);
    response.writeHead(status, { "content-type": isCss ? "text/css; charset=utf-8" : type });
    if (!body || !isCss) return pipeline(body ?? [], response);

    const protocolEncoding = type.match(/charset="?([^";]+)/i)?.[1];
    const pieces = streamRewriteUrls(body, (reference) => onCdn(reference, address), {
      protocolEncoding,
      signal,
      onWarning: ({ message }) =>
        warn(`${address.pathname}: ${message}: save the file as UTF-8, or name its encoding with @charset`),
    });
    await pipeline(pieces, response);
  }

  /** Imports stay on the proxy, so that their own URLs are rewritten too. */
  function onCdn({ url, kind }: UrlReference, stylesheet: URL): string | undefined {
    const isInPage = url === "" || url.startsWith("#");
    if (kind === "import" || isInPage || !URL.canParse(url, stylesheet)) return undefined;
    const { origin, pathname, search, hash } = new URL(url, stylesheet);
    return origin === site ? cdn + pathname + search + hash : undefined;
  }

  return (request, response) => {
    forward(request, response).catch(() => response.destroy());
  };
}
