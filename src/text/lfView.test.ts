import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded, toEdits } from '../testing/schemas';
import { createLfView, type LfView } from './lfView';
import { withLineEnds } from './lines';
import { applyEdits } from './textEdit';

it('translates every offset between mixed line ends and LF', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('a', '\n', '\r\n', '\r')), (pieces) => {
      const text = pieces.join('');
      const shown = withLineEnds(text, '\n');
      const view = createLfView(text);
      expect(view.length).toBe(shown.length);
      for (let offset = 0; offset <= shown.length; offset++) {
        expect(withLineEnds(text.slice(view.toText(offset)), '\n')).toBe(shown.slice(offset));
        expect(view.toView(view.toText(offset))).toBe(offset);
      }
    }),
    seeded(300),
  );
});

it('follows edits that make, part and join line ends', () => {
  const texts = fc.array(fc.constantFrom('a', '\n', '\r\n', '\r')).map((pieces) => pieces.join(''));
  const seeds = fc.array(
    fc.record({ at: fc.nat(30), length: fc.nat(2), text: texts.map((text) => text.slice(0, 3)) }),
  );
  fc.assert(
    fc.property(texts, seeds, (before, chosen) => {
      const edits = toEdits(before, chosen);
      const after = applyEdits(before, edits);
      const offsets = ({ toView }: LfView) => Array.from({ length: after.length + 1 }, (_, at) => toView(at));
      expect(offsets(createLfView(before).follow(after, edits))).toEqual(offsets(createLfView(after)));
    }),
    seeded(500),
  );
});
