// Builds the playground and the manual as one static folder, which any web server can serve.
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { writeManual } from "./manual.ts";

export function buildSite(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  buildSync({
    entryPoints: ["playground/main.ts"],
    outdir: folder,
    bundle: true,
    minify: true,
    sourcemap: true,
    format: "esm",
    // The page loads lexcade through its import map, as the users of a CDN do.
    external: ["lexcade", "lexcade/*"],
    tsconfigRaw: {},
  });
  for (const name of ["index.html", "style.css", "manual.css"])
    cpSync(join("playground", name), join(folder, name));
  const modules = readdirSync("dist").filter((name) => name.endsWith(".js") && name !== "cli.js");
  for (const name of [...modules, "chunks"])
    cpSync(join("dist", name), join(folder, "dist", name), { recursive: true });
  writeManual(join(folder, "manual"));
}
