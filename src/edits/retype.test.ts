import { it } from 'vitest';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { retype } from './retype';

it('changes the type and nothing around it', () => {
  expectEdit(retype('A.a', ' [ Int! ] '), {
    before: 'type A { a(b: Int) :  String @deprecated # why\n}',
    after: 'type A { a(b: Int) :  [Int!] @deprecated # why\n}',
  });
});

it('retypes implementers, but for those whose narrower type still fits', () => {
  const text = (wide: string) =>
    `interface Node { next: ${wide} } type A implements Node { next: ${wide} } type B implements Node { next: B! }`;
  expectEdit(retype('Node.next', 'Node!'), { before: text('Node'), after: text('Node!') });
});

it.each([
  ['A.id', 'Int', '`A.id` must fit `Node.id`, which is `ID`. Change the type there.'],
  ['In.size', 'A', '`A` is an object type, so it cannot be the type of an input field. Use an input type.'],
  [
    'In.size',
    'Boolean',
    'That would break the schema. The default of `In.size` does not fit its type. Boolean cannot represent a non boolean value: 1',
  ],
])('refuses to make %s %s', (coordinate, type, reason) => {
  expectRefusal(
    retype(coordinate, type),
    'interface Node { id: ID } type A implements Node { id: ID } input In { size: Int = 1 }',
    reason,
  );
});
