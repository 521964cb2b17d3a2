import { it } from 'vitest';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { implement, stopImplementing } from './implement';

const interfaces =
  '\ninterface Node { id: ID! }\ninterface Named implements Node { id: ID! "Doc" name(long: Boolean = true): String }';

it("adds the interface's parents and fields", () => {
  expectEdit(implement('A', 'Named'), {
    before: `type A {\n  id: ID!\n}${interfaces}`,
    after: `type A implements Named & Node {\n  id: ID!\n  name(long: Boolean = true): String\n}${interfaces}`,
  });
});

it('carries the interface on to the implementers of an interface', () => {
  expectEdit(implement('I', 'Node'), {
    before: `interface I { a: Int } type A implements I { a: Int }${interfaces}`,
    after: `interface I implements Node { a: Int id: ID! } type A implements I & Node { a: Int id: ID! }${interfaces}`,
  });
});

it('refuses a circle, and a field that does not fit', () => {
  expectRefusal(
    implement('Node', 'Named'),
    interfaces,
    '`Node` would implement itself. Choose another interface.',
  );
  expectRefusal(
    implement('A', 'Node'),
    `type A { id: Int }${interfaces}`,
    'That would break the schema. `A.id` is `Int`, which does not fit `Node.id`. Make it `ID!`.',
  );
});

it('stops implementing, and keeps the fields', () => {
  expectEdit(stopImplementing('A', 'Node'), {
    before: `type A implements Node { id: ID! }${interfaces}`,
    after: `type A { id: ID! }${interfaces}`,
  });
});
