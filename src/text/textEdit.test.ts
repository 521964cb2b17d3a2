import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editSeeds, seeded, toEdits } from '../testing/schemas';
import {
  applyEdits,
  composeEdits,
  createOffsetMapper,
  editsBetween,
  invertEdits,
  mapCharacter,
  mapOffset,
} from './textEdit';

const text = fc.string({ maxLength: 40 });

describe('text edits', () => {
  it('refuses edits that overlap', () => {
    const edits = [
      { start: 0, end: 2, text: '' },
      { start: 1, end: 3, text: '' },
    ];
    expect(() => applyEdits('abcd', edits)).toThrow(RangeError);
  });

  it('maps an offset at an insertion to the side asked for', () => {
    const edits = [{ start: 2, end: 2, text: 'xyz' }];
    expect([mapOffset(2, edits, 'before'), mapOffset(2, edits, 'after')]).toEqual([2, 5]);
  });

  it('are undone by their inverse', () => {
    fc.assert(
      fc.property(text, editSeeds, (before, seeds) => {
        const edits = toEdits(before, seeds);
        expect(applyEdits(applyEdits(before, edits), invertEdits(before, edits))).toBe(before);
      }),
      seeded(500),
    );
  });

  it('compose to the effect of applying them in turn', () => {
    fc.assert(
      fc.property(text, editSeeds, editSeeds, (before, firstSeeds, secondSeeds) => {
        const first = toEdits(before, firstSeeds);
        const between = applyEdits(before, first);
        const second = toEdits(between, secondSeeds);
        expect(applyEdits(before, composeEdits(first, second, between))).toBe(applyEdits(between, second));
      }),
      seeded(2000),
    );
  });

  it('map each surviving character to itself', () => {
    fc.assert(
      fc.property(text, editSeeds, (before, seeds) => {
        const edits = toEdits(before, seeds);
        const after = applyEdits(before, edits);
        for (let offset = 0; offset < before.length; offset++) {
          const mapped = mapCharacter(offset, edits);
          if (mapped !== undefined) expect(after[mapped]).toBe(before[offset]);
        }
      }),
      seeded(500),
    );
  });

  it('map many offsets as they map each', () => {
    fc.assert(
      fc.property(text, editSeeds, (before, seeds) => {
        const edits = toEdits(before, seeds);
        const map = createOffsetMapper(edits);
        for (let offset = 0; offset <= before.length; offset++) {
          for (const side of ['before', 'after'] as const)
            expect(map(offset, side)).toBe(mapOffset(offset, edits, side));
        }
      }),
      seeded(500),
    );
  });

  it('can be found between any two texts', () => {
    fc.assert(
      fc.property(text, text, (before, after) => {
        expect(applyEdits(before, editsBetween(before, after))).toBe(after);
      }),
      seeded(500),
    );
  });
});
