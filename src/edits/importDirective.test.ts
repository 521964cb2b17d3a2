import { expect, it } from 'vitest';
import { expectEdit } from '../testing/expectEdit';
import { modelOf, FILE } from '../testing/models';
import { findLinkOffering, importDirective } from './importDirective';

const subgraph = (rest, field = 'a: ID') =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3"${rest})\ntype Query { ${field} }`;

it.each([
  ['', ', import: ["@tag"]'],
  [', as: "fed", import: []', ', as: "fed", import: ["@tag"]'],
  [', import: "@key"', ', import: ["@key", "@tag"]'],
  [', import: ["@key"]', ', import: ["@key", "@tag"]'],
  [', import: [\n  "@key"\n  "@external"\n]', ', import: [\n  "@key"\n  "@external"\n  "@tag"\n]'],
  [', import: [\n  "@key",\n]', ', import: [\n  "@key",\n  "@tag",\n]'],
])('imports a directive beside %j', (before, after) => {
  expectEdit(importDirective('tag', FILE), { before: subgraph(before), after: subgraph(after) });
});

it.each([
  ['is imported', subgraph(', import: ["@tag"]')],
  ['is used under its long name', subgraph('', 'a: ID @federation__tag(name: "x")')],
])('is not offered for a directive that %s', (_, text) => {
  expect(findLinkOffering(modelOf(text), 'tag', FILE)).toBeUndefined();
});
