import { readFileSync } from "node:fs";

/** Reads a file of an installed package. */
export function readInstalled(path: string): string {
  return readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), "utf8");
}

/** The four real stylesheets behind the headline figures, by file name. */
export const realStylesheets: Record<string, string> = {
  "open-props.min.css": readInstalled("open-props/open-props.min.css"),
  "bootstrap.css": readInstalled("bootstrap/dist/css/bootstrap.css"),
  "bootstrap.min.css": readInstalled("bootstrap/dist/css/bootstrap.min.css"),
  "bulma.css": readInstalled("bulma/css/bulma.css"),
};
