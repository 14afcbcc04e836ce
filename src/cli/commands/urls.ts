import { urls } from "../../outline/mod.ts";
import { locator } from "../../tools/mod.ts";
import type { Call } from "../call.ts";
import { print } from "../output.ts";
import { printable, toJson } from "../printable.ts";
import type { Sheet } from "../sheet.ts";

/** Prints a line for each URL. */
export async function printUrls({ text, file }: Sheet, call: Call): Promise<void> {
  const css = await text();
  const locate = locator(css);
  const lines = urls(css).map((reference) =>
    call.json
      ? toJson({ ...reference, ...locate(reference.start), file })
      : printable(file === undefined ? reference.url : `${file}: ${reference.url}`),
  );
  await print(lines.map((line) => `${line}\n`));
}
