// Runs one contest in a fresh process of an engine.
import { cpSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import type { Page } from "playwright-core";
import { WITHOUT_NODE } from "../scripts/bundle-size.ts";
import { findProgram, withSite } from "../tests/support/browser.js";
import { resultInFirefox } from "../tests/support/firefox.js";
import { run, temporaryFolder, tool } from "../tests/support/project.js";
import type { Input, Speeds } from "./measure.ts";
import type { ContestName } from "./portable.ts";

/** A page gets a fine clock only when it is isolated. */
const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

export interface Engine {
  program(): string;
  /** Whether it finds packages in node_modules. A browser needs them bundled. */
  isServer?: boolean;
  /** Runs the contest that `runIn` has put in the folder. */
  run(folder: string): Speeds | Promise<Speeds>;
}

function commandLine(program: () => string, ...args: string[]): Engine {
  return {
    program,
    isServer: true,
    run: (cwd) => JSON.parse(run(program(), [...args, "print.js"], { cwd })),
  };
}

export const ENGINES = {
  Node: commandLine(() => process.execPath),
  newestNode: commandLine(() =>
    run("npm", ["run", "--silent", "newest-node", "--", "node", "-p", "process.execPath"]).trim(),
  ),
  Deno: commandLine(() => tool("deno"), "run", "--allow-env", "--allow-read"),
  Bun: commandLine(() => tool("bun")),
  Chromium: {
    program: () => findProgram("CHROMIUM", ["chromium"]),
    run: (folder) =>
      withSite({ "/": folder }, ISOLATED, (page: Page) =>
        page.evaluate('import("/main.js").then((main) => main.result)'),
      ),
  },
  Firefox: {
    program: () => findProgram("FIREFOX", ["firefox-esr", "firefox"]),
    run: (folder) => resultInFirefox({ "/": folder }, ISOLATED, "/main.js"),
  },
} satisfies Record<string, Engine>;

export function versionOf(engine: Engine): string {
  return run(engine.program(), ["--version"]).match(/\d+\.\d+/)?.[0] ?? "";
}

/** Where each build is. */
export const BUILDS = { node: "dist/node", plain: "dist", source: "src" };

function keepBuiltFiles(folder: string): Plugin {
  return {
    name: "keep-built-files",
    setup({ onResolve }): void {
      onResolve({ filter: /^lexcade/ }, ({ path }) => {
        const [, name] = path.split("/");
        const source = name ? `./src/${name}/mod.ts` : "./mod.ts";
        return {
          path: folder === BUILDS.source ? source : `./${folder}/${name ?? "mod"}.js`,
          external: true,
        };
      });
    },
  };
}

/**
 * Runs a contest on the built files as they are. A server takes the other lexers as they are installed, too:
 * bundling turns their constants into variables, which nearly halves webpack's speed on Node 20.
 */
export async function runIn(
  engine: Engine,
  contest: ContestName,
  buildFolder: string,
  inputs: Input[],
  others: Input[],
): Promise<Speeds> {
  const texts = [inputs, others].map((list) =>
    list.map(({ name, css, pieces, headline }) => [name, pieces?.map(({ css }) => css) ?? css, headline]),
  );
  const folder = temporaryFolder({
    "package.json": '{ "type": "module" }',
    "index.html": "<!doctype html><title>benchmark</title>",
    "main.js": `import { runContest } from "./portable.js"; export const result = await runContest("${contest}", ...${JSON.stringify(texts)});`,
    "print.js": 'import { result } from "./main.js"; console.log(JSON.stringify(result));',
  });
  for (const path of ["dist", "src", "mod.ts"]) cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  await build({
    entryPoints: ["bench/portable.ts"],
    bundle: true,
    format: "esm",
    outdir: folder,
    alias: WITHOUT_NODE,
    packages: engine.isServer ? "external" : "bundle",
    plugins: [keepBuiltFiles(buildFolder)],
  });
  return engine.run(folder);
}
