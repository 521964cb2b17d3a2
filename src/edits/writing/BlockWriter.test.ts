import { expect, it } from 'vitest';
import { expectEdit } from '../../testing/expectEdit';
import { modelOf } from '../../testing/models';
import { addDefinition } from '../addDefinition';
import { addMember } from '../addMember';
import { requirePart } from '../edit';
import { remove } from '../remove';
import { reorder } from '../reorder';
import { BlockWriter } from './BlockWriter';

const filler = (prefix: string) =>
  Array.from({ length: 200 }, (_, index) => `type ${prefix}${index} {\n  id: ID\n}`).join('\n\n');
const COMMENT = '# A long comment.\n'.repeat(100);
const [A, B] = ['A', 'B'].map((name) => `${COMMENT}type ${name} {\n  id: ID\n} # of ${name}`);
const amid = (...blocks: string[]) => [filler('Above'), ...blocks, filler('Below')].join('\n\n');

it('reads only a stretch of a long file', () => {
  const text = amid(A!, B!);
  const model = modelOf(text);
  const writer = new BlockWriter(model, requirePart(model, 'A').block);
  expect(writer.text).toContain(`${A}\n\n${B}`);
  expect(writer.text.length).toBeLessThan(text.length / 2);
});

it.each([
  ['adds', addMember('A', 'n: Int'), amid(A!.replace('ID', 'ID\n  n: Int'), B!)],
  ['removes', remove('A'), amid(B!)],
  ['swaps down', reorder('A', 1), amid(B!, A!)],
  ['swaps up', reorder('B', -1), amid(B!, A!)],
  ['appends', addDefinition('scalar', 'Date'), `${amid(A!, B!)}\n\nscalar Date`],
])('%s at the right place in it, with all of a comment', (_, edit, after) => {
  expectEdit(edit, { before: amid(A!, B!), after });
});
