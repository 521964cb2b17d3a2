import { expect, it } from 'vitest';
import { checkEdit } from '../../../src/diagnostics/checkEdit';
import { createDesignStore } from '../../../src/store/designStore';
import { deleteFile, renameFile } from '../../../src/store/fileList';
import { lengthOf, watchForSnapshots } from './snapshots';

const TEXT = Array.from({ length: 100 }, (_, index) => `scalar Name${1000 + index}\n`).join('');

function setUp(texts = [TEXT]) {
  const files = texts.map((text, index) => ({ name: `${index}.graphql`, text, encoding: 'UTF-8' as const }));
  const design = createDesignStore({ id: '', name: '', files, positions: new Map() }, checkEdit);
  const clock = { now: 0 };
  const kept: [string, number][] = [];
  watchForSnapshots(
    design,
    ({ reason, state }) => kept.push([reason, lengthOf(state)]),
    () => clock.now,
  );
  const replace = (end: number, text: string) => design.type('0.graphql', [{ start: 0, end, text }]);
  return { design, clock, kept, replace };
}

it('keeps the text as opened, and then one version in five minutes of editing', () => {
  const { clock, kept, replace } = setUp();
  for (; clock.now < 8 * 60_000; clock.now += 60_000) replace(0, ' ');
  expect(kept).toEqual([
    ['As opened', 1600],
    ['While editing', 1605],
  ]);
});

it.each([
  ['all is deleted', TEXT, '', 'Before a large deletion'],
  ['a short text is deleted', 'scalar A', '', 'Before a large deletion'],
  ['all is replaced', TEXT, TEXT.toUpperCase(), 'Before a large change'],
])('keeps the text before %s', (_, text, pasted, reason) => {
  const { kept, replace } = setUp([text]);
  replace(0, ' ');
  replace(text.length + 1, pasted);
  expect(kept.at(-1)).toEqual([reason, text.length + 1]);
});

it('keeps the text before it is deleted letter by letter', () => {
  const { kept, replace } = setUp();
  replace(0, '# new\n');
  for (let count = 0; count < 400; count++) replace(1, '');
  expect(kept.slice(1)).toEqual([['Before a large deletion', 1606]]);
});

it('keeps a deleted file, and does not take a renamed one for deleted', () => {
  const { design, kept } = setUp([TEXT, TEXT.toUpperCase()]);
  design.editFiles(renameFile('0.graphql', 'other'));
  design.editFiles(deleteFile('1.graphql'));
  expect(kept.map(([reason]) => reason)).toEqual(['As opened', 'Before a large deletion']);
});

it('keeps no empty text', () => {
  const { kept, replace } = setUp(['']);
  replace(0, TEXT);
  expect(kept).toEqual([]);
});
