/** A Lehmer generator, so that the same schema always gets the same layout. */
export function seededRandom(seed = 1): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
