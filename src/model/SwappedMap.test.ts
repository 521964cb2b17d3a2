import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SwappedMap } from './SwappedMap';

const BASE = new Map([...'abcde'].map((key) => [key, 0]));
const swaps = fc.array(fc.tuple(fc.constantFrom(...BASE.keys()), fc.nat(2)));

it('reads as a copy with the same values set, and knows where it differs from an earlier one', () => {
  fc.assert(
    fc.property(swaps, swaps, (first, second) => {
      const earlier = new SwappedMap(BASE, first);
      const later = new SwappedMap(earlier, second);
      const [was, is] = [new Map([...BASE, ...first]), new Map([...BASE, ...first, ...second])];
      expect([...earlier]).toEqual([...was]);
      expect([...later]).toEqual([...is]);
      expect([...later.keys()].map((key) => later.get(key))).toEqual([...is.values()]);
      expect(SwappedMap.differences(earlier, later)?.sort()).toEqual(
        [...is.keys()].filter((key) => was.get(key) !== is.get(key)),
      );
    }),
    { seed: 1 },
  );
});

it('knows nothing of a map that it does not come from', () => {
  expect(SwappedMap.differences(new SwappedMap(BASE, []), new Map(BASE))).toBeUndefined();
});
