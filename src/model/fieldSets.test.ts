import { expect, it } from 'vitest';
import { checkEdit } from '../diagnostics/checkEdit';
import { buildDiagram } from '../diagram/diagram';
import { rename } from '../edits/rename';
import { modelOf, textOf } from '../testing/models';
import { usesOutside } from './uses';

const subgraph = (code: string) => `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [{name: "@key", as: "@pk"}, "@provides", "@requires"])
  type Query { top: Shop @provides(fields: "${code}") }
  type Shop @pk(fields: "${code}") { ${code}: ID!, tax: Int @requires(fields: "${code}") }
  type Item @pk(fields: "code shop { ${code} }") { code: ID!, shop: Shop }`;

it('a renamed field is followed into field sets, and its namesake is not', () => {
  expect(textOf(checkEdit(modelOf(subgraph('code')), rename('Shop.code', 'sign')).model)).toBe(
    subgraph('sign'),
  );
});

it('a field set is a use', () => {
  const model = modelOf(subgraph('code'));
  expect(usesOutside(model, ['Shop.code']).map(({ part }) => part.coordinate)).toEqual([
    'Query.top',
    'Shop',
    'Shop.tax',
    'Item',
  ]);
});

it.each([
  ['"@key"', '@key(fields: "id")', 'key: id'],
  ['', '@federation__key(fields: "id")', 'key: id'],
  ['{name: "@key", as: "@pk"}', '@pk(fields: "id")', 'key: id'],
  ['"@key"', '@cacheKey(fields: "id")', undefined],
  ['"@shareable"', '@shareable', undefined],
])('with the import %s, %s shows %s', (imported, applied, note) => {
  const text = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [${imported}]) type A ${applied} { id: ID }`;
  expect(buildDiagram(modelOf(text)).cards.get('A')!.note).toBe(note);
});
