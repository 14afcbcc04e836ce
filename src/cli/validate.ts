import type { Call } from "./call.ts";
import type { InputFile } from "./inputs.ts";
import { canRead, isMarkup, needsOnlyTokens } from "./languages.ts";
import { warn } from "./output.ts";

/** Throws where a result would be wrong, and warns where it may be. */
export function checkLanguage({ command, idents, roles }: Call, { language, isScss, name }: InputFile): void {
  if (roles && isScss) throw new Error("--roles reads only CSS, not SCSS: compile it to CSS first");
  if (isMarkup(language)) {
    if (command === "check")
      throw new Error(
        `check reads only CSS, and this is ${language}: give it the text of each <style> element`,
      );
    warn(
      name,
      `this is ${language}, but all of it is read as ${isScss ? "SCSS" : "CSS"}: the results may be wrong`,
    );
  } else if (!canRead(command, language)) {
    if (!needsOnlyTokens(command))
      throw new Error(`${command} reads only CSS, not ${language}: compile it to CSS first`);
    warn(name, `this is ${language}, but is read as ${isScss ? "SCSS" : "CSS"}: some tokens may be wrong`);
  }
  if (idents === "spec" && (isScss || roles || command === "urls" || command === "outline"))
    warn(
      name,
      `--idents spec has no effect: ${isScss ? "SCSS" : roles ? "--roles" : command} allows what browsers do`,
    );
}
