// Measures the visiting contest in other runtimes, on the built files as they are.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import type { Browser, Page } from "playwright-core";
import { withSite } from "../tests/support/browser.js";
import { run, temporaryFolder, tool } from "../tests/support/project.js";
import type { Input, Speeds } from "./measure.ts";

/** A page gets a fine clock only when it is isolated. */
const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

const keepBuiltFiles: Plugin = {
  name: "keep-built-files",
  setup({ onResolve }): void {
    onResolve({ filter: /^lexcade/ }, ({ path }) => ({
      path: `./dist/${path.split("/")[1] ?? "mod"}.js`,
      external: true,
    }));
  },
};

/** A folder with main.js, which exports `speeds`. */
async function prepare(inputs: Input[]): Promise<string> {
  const texts = JSON.stringify(inputs.map(({ name, css, headline }) => [name, css, headline]));
  const folder = temporaryFolder({
    "index.html": "<!doctype html><title>benchmark</title>",
    "main.js": `import { measureVisit } from "./portable.js"; export const speeds = await measureVisit(${texts});`,
    "print.js": 'import { speeds } from "./main.js"; console.log(JSON.stringify(speeds));',
  });
  cpSync("dist", join(folder, "dist"), { recursive: true });
  const entryPoints = ["scripts/bench/portable.ts"];
  await build({ entryPoints, bundle: true, format: "esm", outdir: folder, plugins: [keepBuiltFiles] });
  return folder;
}

export async function measureInDeno(inputs: Input[]): Promise<[version: string, speeds: Speeds]> {
  const output = run(tool("deno"), ["run", "--allow-env", "print.js"], { cwd: await prepare(inputs) });
  return [run(tool("deno"), ["--version"]).split(" ")[1], JSON.parse(output)];
}

export async function measureInChromium(inputs: Input[]): Promise<[version: string, speeds: Speeds]> {
  return withSite({ "/": await prepare(inputs) }, ISOLATED, async (page: Page, browser: Browser) => [
    browser.version(),
    await page.evaluate('import("/main.js").then((main) => main.speeds)'),
  ]);
}
