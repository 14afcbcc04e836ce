// Shows all that is known of the marked token.
import type { TokenValue } from "lexcade";
import { element } from "./dom.ts";
import { withInvisiblesEscaped } from "./invisible.ts";
import type { Stylesheet } from "./stylesheet.ts";

/** Laying out more than this at every key would be slow. Only an inlined file or a runaway comment is so long. */
const MAX_VALUE_LENGTH = 20_000;

export function showDetails(box: HTMLElement, stylesheet: Stylesheet, index: number | undefined): void {
  if (index === undefined) {
    box.replaceChildren(element("span", "hint", "Point at a token to see all of it here."));
    return;
  }
  const [, start, end] = stylesheet.token(index);
  const fields = {
    Type: stylesheet.typeName(index),
    Role: stylesheet.roleName(index) || "none in SCSS",
    Offsets: `${start}–${end}`,
    Value: describeValue(stylesheet.value(index), MAX_VALUE_LENGTH),
  };
  box.replaceChildren(
    ...Object.entries(fields).map(([name, text]) =>
      element("span", "field", element("span", "hint", `${name} `), `${text} `),
    ),
  );
}

/** A value in a few words, such as `1.5 "em" (number)`. */
export function describeValue(value: TokenValue, maxLength: number): string {
  if (value === null) return "null";
  if (typeof value === "string")
    return (
      withInvisiblesEscaped(JSON.stringify(value.slice(0, maxLength))) + (value.length > maxLength ? "…" : "")
    );
  const sign = "signCharacter" in value ? value.signCharacter : "";
  const main =
    typeof value.value === "string"
      ? describeValue(value.value, maxLength)
      : `${sign}${Math.abs(value.value)}`;
  const unit = "unit" in value ? ` ${describeValue(value.unit, maxLength)}` : "";
  return `${main}${unit} (${value.type})`;
}
