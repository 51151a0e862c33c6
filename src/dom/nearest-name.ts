/** The number of single-letter edits between two words. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + +(a[i] !== b[j])));
    row = next;
  }
  return row.at(-1)!;
}

/** The name that a mistyped one most likely meant. A name that contains it, or that it contains, counts as close. */
export function nearestName(mistyped: string, names: Iterable<string>): string | undefined {
  // No name is this long, and the cost grows with the length.
  const wanted = mistyped.slice(0, 60);
  const score = (name: string): number =>
    distance(wanted, name) / (name.includes(wanted) || wanted.includes(name) ? 4 : 1);
  return [...names].map((name) => ({ name, score: score(name) })).sort((a, b) => a.score - b.score)[0]?.name;
}
