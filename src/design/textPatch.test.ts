import { expect, it } from 'vitest';
import { buildModel } from '../model/model';
import { applyPatch, patchBetween } from './textPatch';

const LONG = 'scalar A\n'.repeat(2000);
const files = (text: string, name = 'a') => buildModel([{ name, text }]).files;

it.each([0, 4095, 4096, 9000, LONG.length])('holds only a change at %i', (at) => {
  const after = files(`${LONG.slice(0, at)}😀${LONG.slice(at)}`);
  const patch = patchBetween(files(LONG), after)!;
  expect(patch).toEqual([{ file: 'a', start: at, end: at, text: '😀' }]);
  expect(applyPatch([{ name: 'a', text: LONG }], patch)).toEqual([{ name: 'a', text: after[0]!.text }]);
});

it('gives way to a whole write for other files or a long difference', () => {
  expect(patchBetween(files(LONG), files(LONG, 'b'))).toBeUndefined();
  expect(patchBetween(files(LONG), files(`#${LONG}#`))).toBeUndefined();
});
