import type { Call } from "../call.ts";
import { print } from "../output.ts";
import { printable, toJson } from "../printable.ts";
import type { Stylesheet } from "../stylesheet.ts";

/** Prints a line for each URL, as soon as it is found. */
export async function printUrls({ urls, file }: Stylesheet, { json = false }: Call): Promise<void> {
  const prefix = file === undefined ? "" : `${file}: `;
  for await (const found of urls({ positions: json })) {
    await print([`${json ? toJson({ ...found, file }) : printable(prefix + found.url)}\n`]);
  }
}
