/** How well a query matches a name: 0 for not at all, and more for better. */
export function scoreMatch(query: string, name: string): number {
  if (name === query) return 7;
  const [wanted, text] = [query.toLowerCase(), name.toLowerCase()];
  // Among equals, the shorter name is the closer match.
  const brevity = 1 / (2 + text.length);
  if (text === wanted) return 6;
  if (text.startsWith(wanted)) return 4 + brevity;
  if (text.includes(wanted)) return 3 + brevity;
  const words = wanted.split(/\s+/);
  if (words.length > 1 && words.every((word) => text.includes(word))) return 2 + brevity;
  return isSubsequence(words.join(''), text) ? 1 + brevity : 0;
}

/** The best matches first. With an empty query, the first items in their own order. */
export function bestMatches<T>(
  query: string,
  items: Iterable<T>,
  nameOf: (item: T) => string,
  most: number,
): T[] {
  if (query === '') return [...items].slice(0, most);
  const scored: { item: T; score: number }[] = [];
  for (const item of items) {
    const score = scoreMatch(query, nameOf(item));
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
