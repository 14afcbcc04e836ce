import { streamRewriteUrls, urls } from "lexcade/urls";
import postcss from "postcss";
import postcssUrl from "postcss-url";
import type { Contestant } from "./measure.ts";
import { chunksOf } from "./stream.ts";

export const listUrls: Contestant = ({ css }) => urls(css).length;

const withPrefix = ({ url }: { url: string }): string => `/assets/${url}`;
const processor = postcss([postcssUrl({ url: withPrefix })]);

/** From bytes to rewritten text. */
export const rewriteAllUrls: Record<string, Contestant> = {
  async streamRewriteUrls({ bytes }) {
    let length = 0;
    for await (const piece of streamRewriteUrls(chunksOf(bytes), withPrefix)) length += piece.length;
    return length;
  },
  async "postcss with postcss-url"({ bytes }) {
    return (await processor.process(new TextDecoder().decode(bytes), { from: undefined, map: false })).css
      .length;
  },
};
