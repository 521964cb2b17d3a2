import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../testing/schemas';
import { createLfView } from './lfView';
import { withLineEnds } from './lines';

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
