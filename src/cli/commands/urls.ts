import { urls } from "../../outline/mod.ts";
import { locator } from "../../tools/mod.ts";
import type { Call } from "../call.ts";
import { print } from "../output.ts";
import { printable, toJson } from "../printable.ts";
import type { Sheet } from "../sheet.ts";

/** Prints a line for each URL. */
export async function printUrls({ text, file }: Sheet, call: Call): Promise<void> {
  const css = await text();
  const references = urls(css);
  if (call.json) {
    const locate = locator(css);
    return print(references.map((found) => `${toJson({ ...found, ...locate(found.start), file })}\n`));
  }
  await print(references.map(({ url }) => `${printable(file === undefined ? url : `${file}: ${url}`)}\n`));
}
