/** How many characters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(change, above[j] + 1, row[j - 1] + 1, isSwap ? rows[i - 2][j - 2] + 1 : change);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The name that a mistyped word is nearest to, if any is near. */
export function suggest(word: string, names: readonly string[]): string | undefined {
  const distances = names.map((name) => distance(word.toLowerCase(), name));
  const least = Math.min(...distances);
  return least <= (word.length > 3 ? 2 : 1) ? names[distances.indexOf(least)] : undefined;
}
