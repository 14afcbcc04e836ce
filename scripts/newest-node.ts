// Runs a command with the newest Node first on the PATH. That is the one that NEWEST_NODE names, or else
// conda-forge's build, which micromamba installs once.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";

const VERSION = 26;

function installedNode(): string {
  const prefix = resolve(`node_modules/.cache/node-${VERSION}`);
  const node = join(prefix, process.platform === "win32" ? "node.exe" : "bin/node");
  if (existsSync(node)) return node;
  const options = ["--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
  const { status } = spawnSync("micromamba", ["create", ...options, `nodejs=${VERSION}`], {
    stdio: [0, 2, 2],
  });
  if (status === 0) return node;
  console.error(
    `Node ${VERSION} could not be installed: put micromamba on the PATH, or set NEWEST_NODE to its path`,
  );
  process.exit(1);
}

const PATH = dirname(process.env.NEWEST_NODE || installedNode()) + delimiter + process.env.PATH;
const [command, ...args] = process.argv.slice(2);
const { status, error } = spawnSync(command, args, { stdio: "inherit", env: { ...process.env, PATH } });
if (error) throw error;
process.exitCode = status ?? 1;
