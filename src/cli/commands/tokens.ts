import * as core from "../../../mod.ts";
import * as scss from "../../scss/mod.ts";
import type { Position } from "../../tools/mod.ts";
import type { Call } from "../call.ts";
import { print } from "../output.ts";
import { printable, toJson, withLineFeeds } from "../printable.ts";
import type { Sheet, TokenBatch } from "../sheet.ts";
import { nameOf } from "../type-names.ts";

/** A stream cannot measure its rows first, so the columns have fixed widths. */
const PLACE_WIDTH = 10;
const TYPE_WIDTH = { css: "RIGHT_SQUARE".length, scss: "INTERPOLATION_START".length };

interface Row extends Position {
  type: string;
  start: number;
  end: number;
  value: core.TokenValue;
}

/** Prints a line for each token. */
export async function printTokens(sheet: Sheet, call: Call): Promise<void> {
  const format = call.json ? jsonFormat(sheet) : textFormat(sheet);
  const value = (sheet.isScss ? scss.value : core.value) as typeof scss.value;

  function* lines(batch: TokenBatch): Generator<string, void> {
    const { css, offset } = batch;
    for (const token of batch) {
      const { line, column } = batch.locate(token[1]);
      const decoded = value(css, token);
      yield format({
        type: nameOf(token[0]),
        start: offset + token[1],
        end: offset + token[2],
        line,
        column,
        value: keepsLineEnds(token[0]) ? withLineFeeds(decoded as string) : decoded,
      });
    }
  }
  for await (const batch of sheet.batches({ positions: true })) await print(lines(batch));
}

function keepsLineEnds(type: number): boolean {
  return type === core.types.WHITESPACE || type === core.types.COMMENT;
}

function textFormat({ file, isScss }: Sheet): (row: Row) => string {
  const prefix = file === undefined ? "" : `${printable(file)}:`;
  const typeWidth = isScss ? TYPE_WIDTH.scss : TYPE_WIDTH.css;
  return ({ line, column, type, value }) =>
    `${prefix}${`${line}:${column}`.padEnd(PLACE_WIDTH)} ${type.padEnd(typeWidth)}  ${valueAsText(value)}\n`;
}

function valueAsText(value: core.TokenValue): string {
  if (value === null || typeof value === "string") return toJson(value);
  if (typeof value.value === "string") return `${toJson(value.value)} (${value.type})`;
  const sign = "signCharacter" in value ? value.signCharacter : "";
  return `${sign}${Math.abs(value.value)}${"unit" in value ? ` ${toJson(value.unit)}` : ""} (${value.type})`;
}

function jsonFormat({ file }: Sheet): (row: Row) => string {
  const suffix = file === undefined ? "" : `,"file":${toJson(file)}`;
  return ({ type, start, end, line, column, value }) =>
    `{"type":"${type}","start":${start},"end":${end},"line":${line},"column":${column},` +
    `"value":${valueAsJson(value)}${suffix}}\n`;
}

/** `JSON.stringify` writes `null` for an infinite number and `0` for `-0`. These forms parse back exactly. */
function valueAsJson(value: core.TokenValue): string {
  const json = toJson(value);
  const number = typeof value === "object" ? value?.value : undefined;
  if (Object.is(number, -0)) return json.replace('"value":0', '"value":-0');
  if (number === Infinity) return json.replace('"value":null', '"value":1e999');
  return number === -Infinity ? json.replace('"value":null', '"value":-1e999') : json;
}
