/** How many entries of an ascending list are below a value. */
export function countBelow<T>(
  sorted: readonly T[],
  value: number,
  keyOf: (entry: T, index: number) => number,
): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(sorted[middle] as T, middle) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
