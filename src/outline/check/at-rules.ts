// The little that `check` knows about at-rules. It assumes nothing about one that is not named here.

/** Its block holds rules alone, unless it is nested in a style rule. */
export function holdsRules(name: string): boolean {
  return /^(media|supports|container|layer|starting-style|(-[a-z]+-)?(keyframes|document))$/.test(name);
}

export function needsBlock(name: string): boolean {
  if (holdsRules(name)) return name !== "layer";
  return /^(font-(face|feature-values|palette-values)|page|property|counter-style|scope|position-try|view-transition)$/.test(
    name,
  );
}

export function needsSemicolon(name: string): boolean {
  return name === "import" || name === "charset" || name === "namespace";
}
