import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildIfStale } from "../../scripts/fresh-build.ts";

buildIfStale();

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The entry points' names as a user imports them, such as "lexcade/stream". */
export const ENTRIES = Object.keys(JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8")).exports).map(
  (name) => `lexcade${name.slice(1)}`,
);

/** The path of a development tool's command. */
export const tool = (name) => join(ROOT, "node_modules/.bin", name);

/** The environment for a child process: uncoloured, left out of the coverage, and without npm's notices. */
export const ENV = {
  ...process.env,
  NODE_V8_COVERAGE: "",
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  npm_config_loglevel: "error",
};

/** Runs a command to its end, and gives its status and output. */
export function attempt(command, args, options = {}) {
  const result = spawnSync(command, args, {
    cwd: ROOT,
    env: ENV,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

/** Runs a command that must succeed, and gives its standard output. */
export function run(command, args, options) {
  const { status, stdout, stderr } = attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** Both versions of TypeScript have a `tsc`, so each is run by its own path. */
export const compiler = (name = "typescript") => join(ROOT, "node_modules", name, "bin/tsc");

/** Type-checks files strictly, as a user's project would, and gives what the checker prints. */
export function typeCheck(files, cwd, { flags = ["--types", ""], typescript } = {}) {
  const strictly = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  const { status, stdout, stderr } = attempt(
    "node",
    [compiler(typescript), ...strictly, ...flags, ...files],
    { cwd },
  );
  return status === 0 ? stdout : `${stdout}${stderr}exited with ${status}`;
}

const folders = [];
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A new folder outside the checkout, holding `files`. It is removed when the process ends. */
export function temporaryFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "lexcade-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Packs the built package, and gives the tarball's path. */
export function pack() {
  const folder = temporaryFolder();
  run("npm", ["pack", "--ignore-scripts", "--pack-destination", folder]);
  return join(folder, `lexcade-${manifest.version}.tgz`);
}

/** A new project with the package installed from a tarball or a URL. Gives its folder. */
export function installFrom(source) {
  const folder = temporaryFolder({ "package.json": '{ "type": "module" }' });
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], { cwd: folder });
  return folder;
}

let installed = process.env.LEXCADE_TEST_INSTALL;

/** The one project that the packed package is installed in. The test runner makes it for all the files. */
export function sharedInstall() {
  return (installed ||= installFrom(pack()));
}

/** A copy of that project, for a test to write in. Gives its folder. */
export function install() {
  const folder = temporaryFolder();
  cpSync(sharedInstall(), folder, { recursive: true, verbatimSymlinks: true });
  return folder;
}

/** Makes some of our development packages available in a project. */
export function lend(project, names) {
  for (const name of names) {
    const path = join(project, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), path, "junction");
  }
}
