import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkEdit } from '../../diagnostics/checkEdit';
import { findMisreadings } from '../../model/misreadings';
import { buildModel, type Model, updateModel } from '../../model/model';
import { FILE, textOf } from '../../testing/models';
import { randomEdit } from '../../testing/randomEdits';
import { choices, seeded } from '../../testing/schemas';
import { addDefinition } from '../addDefinition';
import { addMember } from '../addMember';
import { describe } from '../describe';
import type { Edit } from '../edit';
import { extendWithDirective, extendWithMember } from '../extend';
import { moveToFile } from '../moveToFile';
import { remove } from '../remove';
import { rename } from '../rename';

const magento = (text: string) => buildModel([{ name: FILE, text }], 'magento');
const QUERY = 'type Query {\n    id: ID\n}\n';
const JAR = 'type Jar {\n    id: ID\n}\n';

function after(model: Model, edit: Edit): Model {
  const outcome = checkEdit(model, edit);
  if (!outcome.ok) expect.fail(outcome.reason);
  expect(textOf(updateModel(model, outcome.changes))).toBe(textOf(outcome.model));
  return outcome.model;
}

it('puts a new union above the last type, and changes nothing else', () => {
  expect(checkEdit(magento(`${QUERY}\n${JAR}`), addDefinition('union', 'Any'))).toMatchObject({
    select: 'Any',
    changes: new Map([[FILE, [{ start: QUERY.length + 1, end: QUERY.length + 1, text: 'union Any\n\n' }]]]),
  });
});

it.each([
  ['a first union', addDefinition('union', 'Any'), '', 'union Any\n\ntype Query {\n}\n'],
  [
    'a description with braces',
    describe('Jar.id', '{id}'),
    JAR,
    JAR.replace('ID', 'ID @doc(description: "\\u007Bid\\u007D")'),
  ],
  ['an extension', extendWithMember('Jar', 'lid: ID'), JAR, JAR.replace('}', '    lid: ID\n}')],
  [
    'a type among tight braces',
    addDefinition('enum', 'Size'),
    'type Jar{ id: ID }',
    'type Jar{ id: ID }\n\nenum Size {\n}',
  ],
  [
    'the deletion of the type below a union',
    remove('Jar'),
    `${QUERY}\nunion Any = Query\n\n${JAR}`,
    `union Any = Query\n\n${QUERY}`,
  ],
  [
    'only the name of a union that was misplaced',
    rename('Any', 'All'),
    `${JAR}\nunion Any = Jar`,
    `${JAR}\nunion All = Jar`,
  ],
])('writes %s', (_, edit, before, expected) => {
  expect(textOf(after(magento(before), edit))).toBe(expected);
});

it('merges a block that is moved to a file with the same type', () => {
  const files = [
    { name: 'a', text: JAR.replace('id', 'lid') },
    { name: 'b', text: JAR },
  ];
  const moved = after(buildModel(files, 'magento'), moveToFile('Jar', 'b'));
  expect(moved.files[1]!.text).toBe(JAR.replace('}', '    lid: ID\n}'));
});

it('gives braces to an extension that adds only a directive', () => {
  const files = [
    { name: 'a', text: QUERY },
    { name: 'b', text: JAR },
  ];
  const extended = after(buildModel(files, 'magento'), extendWithDirective('Jar', 'doc', new Map(), 'a'));
  expect(extended.files[0]!.text).toBe(`${QUERY}\nextend type Jar @doc {\n}\n`);
});

it('refuses an object value, which Magento cannot read however it is written', () => {
  expect(
    checkEdit(magento(`${JAR}input At { x: Int }`), addMember('Jar', 'lid(at: At = {x: 1}): ID')),
  ).toMatchObject({
    reason:
      'Magento could not read that. Magento ends a type at its first `}`, and `Jar.lid(at:)` has one in an object value. Remove the value.',
  });
});

it('lets no run of edits write what Magento misreads', () => {
  const start = magento(
    `${QUERY}\nunion Any = Jar\n\n${JAR}\ninterface Item {\n    sku: ID\n}\n\nenum Size {\n    BIG\n}\n`,
  );
  fc.assert(
    fc.property(choices, (next) => {
      let model = start;
      for (let step = 0; step < 40; step++) {
        const outcome = checkEdit(model, randomEdit(model, next).edit);
        if (!outcome.ok) continue;
        expect(textOf(updateModel(model, outcome.changes))).toBe(textOf(outcome.model));
        model = outcome.model;
        expect(findMisreadings(model.files[0]!).map(({ message }) => message)).toEqual([]);
      }
    }),
    seeded(60),
  );
});
