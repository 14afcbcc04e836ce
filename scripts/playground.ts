// npm run playground -- [port]
import { serve } from "./serve.ts";
import { buildSite } from "./site.ts";

const DEFAULT_PORT = 8025;
const SITE = "playground/site";
const folders = { "/": SITE };
const [port] = process.argv.slice(2);

try {
  if (port !== undefined && !/^\d+$/.test(port)) throw new Error(`the port must be a number, not "${port}"`);
  buildSite(SITE);
  const site = await (port
    ? serve(folders, +port)
    : serve(folders, DEFAULT_PORT).catch(() => serve(folders)));
  console.log(`The playground is at ${site.url}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`playground: ${(error as Error).message}`);
  process.exitCode = 2;
}
