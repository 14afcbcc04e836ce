// npm run playground -- [port]
import { writeManual } from "./manual.ts";
import { serve } from "./serve.ts";

const DEFAULT_PORT = 8025;
const folders = { "/dist/": "dist", "/docs/": "docs", "/": "playground" };
const [port] = process.argv.slice(2);

try {
  if (port !== undefined && !/^\d+$/.test(port)) throw new Error(`the port must be a number, not "${port}"`);
  writeManual();
  const site = await (port
    ? serve(folders, +port)
    : serve(folders, DEFAULT_PORT).catch(() => serve(folders)));
  console.log(`The playground is at ${site.url}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`playground: ${(error as Error).message}`);
  process.exitCode = 2;
}
