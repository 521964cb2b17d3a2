import { expect, it } from 'vitest';
import { expectEdit } from '../testing/expectEdit';
import { modelOf } from '../testing/models';
import { deprecateInstead, redirectTargets, removeAndRedirect, removeWithUses } from './removeUses';

const rest = 'type New { a: Int } union Both = Old | New union One = Old\n';
const shop = `type Query { old: [Old!], a: Int }\ntype Old { a: Int }\n${rest}`;

it('deletes a type with the members that have it', () => {
  expectEdit(removeWithUses('Old'), {
    before: shop,
    after: 'type Query { a: Int }\ntype New { a: Int } union Both = New union One\n',
  });
});

it('points the uses at another type, which a union lists only once', () => {
  expect(redirectTargets(modelOf(shop), 'Old')).toEqual(['Query', 'New']);
  expectEdit(removeAndRedirect('Old', 'New'), {
    before: shop,
    after: 'type Query { old: [New!], a: Int }\ntype New { a: Int } union Both = New union One = New\n',
  });
});

it('deprecates the fields that have a type, and keeps it', () => {
  expectEdit(deprecateInstead(['Old'], 'Gone soon'), {
    before: shop,
    after: shop.replace('[Old!]', '[Old!] @deprecated(reason: "Gone soon")'),
  });
});

const values = (list: string, args: string, directive: string) =>
  `enum E { ${list} } input I { e: E, must: E! } directive @d(e: E!) on OBJECT type Query${directive} { a(${args}): Int }`;
const before = values(
  'X Y',
  'a: E = X, b: [E] = [X, Y], c: I = {e: X, must: Y}, d: I = {must: X}',
  ' @d(e: X)',
);

it('deletes an enum value with the least that holds each mention', () => {
  expectEdit(removeWithUses('E.X'), {
    before,
    after: values('Y', 'a: E, b: [E] = [Y], c: I = {must: Y}, d: I', ''),
  });
});

it('points the mentions of an enum value at another', () => {
  expectEdit(removeAndRedirect('E.X', 'E.Y'), {
    before,
    after: before.replace('X Y', 'Y').replaceAll('X', 'Y'),
  });
});

it('deletes a directive with its applications', () => {
  expectEdit(removeWithUses('@d'), {
    before,
    after: before.replace('directive @d(e: E!) on OBJECT ', '').replace(' @d(e: X)', ''),
  });
});
