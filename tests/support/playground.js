// Starts the playground as its user does, and has helpers that work with both Playwright's and Puppeteer's pages.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { ROOT } from "./project.js";

/** Gives its address, and a function that stops it. */
export async function startPlayground() {
  const server = spawn(process.execPath, ["--import", "tsx", "scripts/playground.ts", "0"], { cwd: ROOT });
  process.on("exit", () => server.kill());
  const [url] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
  return { url, stop: () => server.kill() };
}

export const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

/** The lines that an editor has drawn, which are all of a short string. */
export const textIn = async (page, editor = "#source") =>
  (await textsOf(page, `${editor} .cm-line`)).join("\n");

export const selectedText = (page) => page.evaluate(() => String(getSelection()));

export const MARKED_ROW = '[role="option"][aria-selected="true"]';

export function dropFile(page, name, content) {
  const drop = ([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document
      .querySelector("#source")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  };
  return page.evaluate(drop, [name, [...Buffer.from(content)]]);
}
