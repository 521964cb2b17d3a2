/** Another map with a few values swapped. It copies that one only once it is gone through, which a keystroke never does. */
export class SwappedMap<Key, Value> implements ReadonlyMap<Key, Value> {
  private readonly base: ReadonlyMap<Key, Value>;
  private readonly swaps: ReadonlyMap<Key, Value>;
  private copy: Map<Key, Value> | undefined;

  /** Each swap is of a key that `from` has. */
  constructor(from: ReadonlyMap<Key, Value>, swaps: Iterable<readonly [Key, Value]>) {
    const earlier = SwappedMap.partsOf(from);
    this.base = earlier.base;
    this.swaps = new Map([...earlier.swaps, ...swaps]);
  }

  /** The keys at which two maps differ, if both come by swaps from one. */
  static differences<Key, Value>(a: ReadonlyMap<Key, Value>, b: ReadonlyMap<Key, Value>): Key[] | undefined {
    const [ofA, ofB] = [SwappedMap.partsOf(a), SwappedMap.partsOf(b)];
    if (ofA.base !== ofB.base) return undefined;
    return [...new Set([...ofA.swaps.keys(), ...ofB.swaps.keys()])].filter(
      (key) => a.get(key) !== b.get(key),
    );
  }

  private static partsOf<Key, Value>(
    map: ReadonlyMap<Key, Value>,
  ): Record<'base' | 'swaps', ReadonlyMap<Key, Value>> {
    const own = map instanceof SwappedMap ? (map as SwappedMap<Key, Value>) : undefined;
    return { base: own?.base ?? map, swaps: own?.swaps ?? new Map<Key, Value>() };
  }

  get size(): number {
    return this.base.size;
  }

  has(key: Key): boolean {
    return this.base.has(key);
  }

  get(key: Key): Value | undefined {
    return this.swaps.get(key) ?? this.base.get(key);
  }

  keys(): MapIterator<Key> {
    return this.base.keys();
  }

  values(): MapIterator<Value> {
    return this.whole().values();
  }

  entries(): MapIterator<[Key, Value]> {
    return this.whole().entries();
  }

  [Symbol.iterator](): MapIterator<[Key, Value]> {
    return this.entries();
  }

  forEach(visit: (value: Value, key: Key, map: ReadonlyMap<Key, Value>) => void): void {
    this.whole().forEach(visit);
  }

  private whole(): Map<Key, Value> {
    if (!this.copy) {
      this.copy = new Map(this.base);
      for (const [key, value] of this.swaps) this.copy.set(key, value);
    }
    return this.copy;
  }
}
