import { expect, it } from 'vitest';
import { applyPatch, patchBetween } from './textPatch';

const LONG = 'scalar A\n'.repeat(2000);
const files = (text: string, name = 'a') => [{ name, text, encoding: 'UTF-8' as const }];

it.each([0, 4095, 4096, 9000, LONG.length])('holds only a change at %i', (at) => {
  const after = files(`${LONG.slice(0, at)}😀${LONG.slice(at)}`);
  const patch = patchBetween(files(LONG), after)!;
  expect(patch).toEqual([{ file: 'a', start: at, end: at, text: '😀' }]);
  expect(applyPatch(files(LONG), patch)).toEqual(after);
});

it('gives way to a whole write for other files or a long difference', () => {
  expect(patchBetween(files(LONG), files(LONG, 'b'))).toBeUndefined();
  expect(patchBetween(files(LONG), files(`#${LONG}#`))).toBeUndefined();
});
