import fc from 'fast-check';
import { getLocation, Source } from 'graphql';
import { expect, it } from 'vitest';
import { editSeeds, seeded, toEdits } from '../testing/schemas';
import { Rope } from './Rope';
import { applyEdits, insertAt } from './textEdit';

const texts = fc
  .array(fc.constantFrom('ab', '😀', '\n', '\r\n', '\r'), { size: 'medium' })
  .map((all) => all.join(''));

it('reads and edits as a string does, wherever its chunks end', () => {
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 9 }), fc.array(editSeeds), (first, chunkLength, run) => {
      const original = Rope.of(first, chunkLength);
      let [rope, text] = [original, first];
      for (const seeds of run) {
        const edits = toEdits(text, seeds);
        [rope, text] = [rope.edit(edits), applyEdits(text, edits)];
      }
      expect(rope.text).toBe(text);
      expect(rope.equals(first)).toBe(text === first);
      expect(rope.equals(text)).toBe(true);
      expect(rope.equals(text.replace(/b(?=[^b]*$)/, 'c'))).toBe(!text.includes('b'));
      expect(rope.has('\r')).toBe(text.includes('\r'));
      expect(applyEdits(first, original.editsTo(rope))).toBe(text);
      expect(applyEdits(text, rope.editsTo(original))).toBe(first);
      for (let at = 0; at <= text.length; at++) {
        expect(rope.slice(at, at + 11)).toBe(text.slice(at, at + 11));
        if (!text.startsWith('\r\n', at - 1))
          expect(rope.locate(at)).toEqual(getLocation(new Source(text), at));
      }
    }),
    seeded(150),
  );
});

it('tells changes that lie far apart one by one', () => {
  const rope = Rope.of('x'.repeat(100), 10);
  const edits = [insertAt(5, 'a'), insertAt(85, 'b')];
  expect(rope.editsTo(rope.edit(edits))).toEqual(edits);
});

it('refuses edits that overlap or leave the text', () => {
  const rope = Rope.of('x'.repeat(100), 10);
  expect(() => rope.edit([insertAt(101, 'a')])).toThrow(RangeError);
  expect(() => rope.edit([insertAt(85, 'a'), insertAt(5, 'b')])).toThrow(RangeError);
});
