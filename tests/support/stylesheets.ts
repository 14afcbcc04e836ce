import { readdirSync, readFileSync } from "node:fs";

/** Reads a file of an installed package. */
export function readInstalled(path: string): string {
  return readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), "utf8");
}

/** Four real stylesheets, by file name. */
export const realStylesheets: Record<string, string> = {
  "open-props.min.css": readInstalled("open-props/open-props.min.css"),
  "bootstrap.css": readInstalled("bootstrap/dist/css/bootstrap.css"),
  "bootstrap.min.css": readInstalled("bootstrap/dist/css/bootstrap.min.css"),
  "bulma.css": readInstalled("bulma/css/bulma.css"),
};

/** The text of every file with this extension under a folder of installed packages. */
export function readAllInstalled(folder: string, extension: string): string[] {
  const url = new URL(`../../node_modules/${folder}/`, import.meta.url);
  return readdirSync(url, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => readInstalled(`${folder}/${name}`));
}
