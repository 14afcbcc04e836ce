/** A string of its own. An engine's slice keeps all of the text that it was cut from alive. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
