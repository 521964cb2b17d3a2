import { expect, it } from 'vitest';
import { tryEdit } from '../edits/tryEdit';
import { blocksOf } from '../model/model';
import { modelOf, textOf } from '../testing/models';
import { takeOperation } from './takeOperation';

it('takes an operation’s fragments along, and leaves those that another needs', () => {
  const [own, type, mine, shared, other] = [
    'fragment Own on Query { ...Shared }',
    'type Query { a: Int }',
    'query Mine { ...Own }',
    'fragment Shared on Query { a }',
    'query Other { ...Shared }',
  ];
  const model = modelOf([own, type, mine, shared, other].join('\n'));
  const { text, removal } = takeOperation(model, blocksOf(model)[2]);
  expect(text).toBe(`${[mine, own, shared].join('\n\n')}\n`);
  expect(textOf(tryEdit(model, removal).model)).toBe([type, shared, other].join('\n'));
});
