/** How well a query matches a name: 0 for not at all, and more for better. `text` is the name in lower case. */
export function scorerFor(query: string): (name: string, text?: string) => number {
  const wanted = query.toLowerCase();
  const words = wanted.split(/\s+/);
  const letters = words.join('');
  const isAlone = words.length === 1;
  return (name, text = name.toLowerCase()) => {
    // Among equals, the shorter name is the closer match.
    const brevity = 1 / (2 + text.length);
    if (text === wanted) return name === query ? 7 : 6;
    const at = text.indexOf(wanted);
    if (at !== -1) return (at === 0 ? 4 : 3) + brevity;
    if (!isAlone && words.every((word) => text.includes(word))) return 2 + brevity;
    return isSubsequence(letters, text) ? 1 + brevity : 0;
  };
}

/** The best matches first. With an empty query, the first items in their own order. */
export function bestMatches<T>(
  query: string,
  items: Iterable<T>,
  nameOf: (item: T) => string,
  most: number,
): T[] {
  if (query === '') return [...items].slice(0, most);
  const scoreOf = scorerFor(query);
  const scored: { item: T; score: number }[] = [];
  for (const item of items) {
    const score = scoreOf(nameOf(item));
    if (score > 0) scored.push({ item, score });
  }
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, most)
    .map(({ item }) => item);
}

function isSubsequence(letters: string, text: string): boolean {
  let at = -1;
  for (const letter of letters) {
    at = text.indexOf(letter, at + 1);
    if (at === -1) return false;
  }
  return true;
}
