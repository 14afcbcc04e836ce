// The source and the settings as a URL's fragment, which a browser never sends to a server.

/** All that is kept. It is only ever used as data. */
export interface Saved {
  css: string;
  isScss: boolean;
  idents: "spec" | "browser";
  hidesWhitespace: boolean;
  /** The name of the example that is shown, or "", and the text of its one setting. Without that, it has its default. */
  example: string;
  argument?: string;
  /** These are not in a link: the setting that each example had last, and the name of the file. */
  otherArguments?: [example: string, argument: string][];
  name?: string;
}

/** Browsers refuse a URL that is much longer. */
const MAX_LENGTH = 500_000;

/** It is "" for a source that is too long. A link that has `start` and lacks `end` has been cut short. */
export function fragmentOf({ css, isScss, idents, hidesWhitespace, example, argument = "" }: Saved): string {
  const fields = new URLSearchParams();
  if (isScss) fields.set("scss", "1");
  if (idents !== "spec") fields.set("idents", idents);
  if (hidesWhitespace) fields.set("hide-whitespace", "1");
  if (example) fields.set("example", example);
  if (example) fields.set("argument", argument);
  fields.set("css", css.slice(0, MAX_LENGTH));
  const fragment = `#start&${fields}&end`;
  return fragment.length <= MAX_LENGTH ? fragment : "";
}

/** What the page's URL holds, if anything. */
export function readLink(): { saved: Saved | undefined; isCut: boolean } {
  const fields = new URLSearchParams(location.hash.slice(1));
  const isOn = (name: string): boolean => !/^(0|false|no|off)$/i.test(fields.get(name) ?? "0");
  // A link that was copied from a sentence may have a `.` or a `)` after it.
  const isCut = fields.has("start") && ![...fields.keys()].some((name) => name.startsWith("end"));
  const css = fields.get("css");
  if (css === null) return { saved: undefined, isCut };
  const example = fields.get("example") ?? "";
  const argument = fields.get("argument") ?? undefined;
  // In older links, px-to-rem has an empty setting, and means the default.
  const isDefault = argument === "" && example === "px-to-rem" && !fields.has("start");
  const saved: Saved = {
    css,
    isScss: isOn("scss"),
    idents: fields.get("idents") === "browser" ? "browser" : "spec",
    hidesWhitespace: isOn("hide-whitespace"),
    example,
    argument: isDefault ? undefined : argument,
  };
  return { saved, isCut };
}
