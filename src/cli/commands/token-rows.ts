// The two forms of a token's row: aligned text, and JSON.

import type { TokenValue } from "../../../mod.ts";
import { type ByteWriter, type Phrase, phrase } from "../byte-writer.ts";
import type { Call } from "../call.ts";
import { ROLE_NAMES, TYPE_NAMES } from "../names.ts";
import { printable, toJson } from "../printable.ts";
import type { Stylesheet } from "../stylesheet.ts";

/** A stream cannot measure its rows first, so the columns have fixed widths. */
const PLACE_WIDTH = 10;
const TYPE_WIDTH = { css: "RIGHT_SQUARE".length, scss: "INTERPOLATION_START".length };
const ROLE_WIDTH = "KEYFRAME_SELECTOR".length;
const COLON = 0x3a;

/** More bytes than a row has, short of its value and its file. */
const ROW_LENGTH = 200;

export interface RowFormat {
  /** Writes all that comes before the role, or else before the value. */
  begin(type: number, start: number, end: number, line: number, column: number): void;
  /** For each role, all that stands between that and the value. */
  roles: Phrase[];
  /** A value that is no string. Both forms give a string as JSON does. */
  describe(value: Exclude<TokenValue, string>): string;
  ending: Phrase;
}

export function textRows(writer: ByteWriter, { file, isScss }: Stylesheet): RowFormat {
  const prefix = phrase(file === undefined ? "" : `${printable(file)}:`);
  const names = TYPE_NAMES.map((name) =>
    phrase(` ${name.padEnd(isScss ? TYPE_WIDTH.scss : TYPE_WIDTH.css)}  `),
  );
  return {
    begin(type, _start, _end, line, column) {
      writer.reserve(ROW_LENGTH + prefix.length);
      if (file !== undefined) writer.phrase(prefix);
      const placeEnd = writer.length + PLACE_WIDTH;
      writer.count(line);
      writer.byte(COLON);
      writer.count(column);
      writer.padTo(placeEnd);
      writer.phrase(names[type - 1]);
    },
    roles: ROLE_NAMES.map((name) => phrase(`${name.padEnd(ROLE_WIDTH)}  `)),
    describe: valueAsText,
    ending: phrase("\n"),
  };
}

function valueAsText(value: Exclude<TokenValue, string>): string {
  if (value === null) return toJson(value);
  if (typeof value.value === "string") return `${toJson(value.value)} (${value.type})`;
  const sign = "signCharacter" in value ? value.signCharacter : "";
  return `${sign}${Math.abs(value.value)}${"unit" in value ? ` ${toJson(value.unit)}` : ""} (${value.type})`;
}

export function jsonRows(writer: ByteWriter, { file }: Stylesheet, { roles }: Call): RowFormat {
  const openings = TYPE_NAMES.map((name) => phrase(`{"type":"${name}","start":`));
  const [endKey, lineKey, columnKey, lastKey] = ["end", "line", "column", roles ? "role" : "value"].map(
    (key) => phrase(`,"${key}":`),
  );
  return {
    begin(type, start, end, line, column) {
      writer.reserve(ROW_LENGTH);
      writer.phrase(openings[type - 1]);
      writer.count(start);
      writer.phrase(endKey);
      writer.count(end);
      writer.phrase(lineKey);
      writer.count(line);
      writer.phrase(columnKey);
      writer.count(column);
      writer.phrase(lastKey);
    },
    roles: ROLE_NAMES.map((name) => phrase(`"${name}","value":`)),
    describe: valueAsJson,
    ending: phrase(`${file === undefined ? "" : `,"file":${toJson(file)}`}}\n`),
  };
}

/** `JSON.stringify` writes `null` for an infinite number and `0` for `-0`. These forms parse back exactly. */
function valueAsJson(value: Exclude<TokenValue, string>): string {
  const json = toJson(value);
  const number = value?.value;
  if (Object.is(number, -0)) return json.replace('"value":0', '"value":-0');
  if (number === Infinity) return json.replace('"value":null', '"value":1e999');
  return number === -Infinity ? json.replace('"value":null', '"value":-1e999') : json;
}
