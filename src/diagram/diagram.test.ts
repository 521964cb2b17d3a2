import ELK from 'elkjs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { edgesBehindCards, overlaps } from '../testing/diagrams';
import { modelOf } from '../testing/models';
import { seeded, validSchema } from '../testing/schemas';
import { buildDiagram, edgesAmong, rectsOf } from './diagram';
import { layOutAround } from './layout/focused';
import { toLayoutGraph } from './layout/graph';
import { layOutInLayers } from './layout/layered';
import { layOutByCommunity } from './layout/packed';

const { cards } = buildDiagram(
  modelOf(`
    schema { query: Reads }
    type Reads { find(a: Filter, b: Filter): [Hit] }
    type Album implements Node { id: ID }
    extend type Album { next: Album, made: Day }
    interface Node { id: ID }
    union Hit = Album
    input Filter
    scalar Day
    directive @auth(role: Role) on OBJECT
    enum Role { ADMIN`),
);

describe('the diagram', () => {
  it('has a card for each type and directive, with its kind in words', () => {
    expect(
      [...cards.values()].map(({ id, label, state, rows }) => [id, label, state, rows.length].join(', ')),
    ).toEqual([
      'Reads, query root, sound, 1',
      'Album, type · Node, sound, 3',
      'Node, interface, sound, 1',
      'Hit, union, sound, 1',
      'Filter, input, unfinished, 0',
      'Day, scalar, sound, 0',
      '@auth, directive, sound, 1',
      'Role, enum, broken, 1',
    ]);
  });

  it('has an edge for each kind of reference', () => {
    expect(edgesAmong(cards).map(({ id }) => id)).toEqual([
      'Reads.find field Hit',
      'Reads.find argument Filter',
      'Album implements Node',
      'Album.next field Album',
      'Album.made field Day',
      'Hit.Album member Album',
      '@auth(role:) argument Role',
    ]);
  });
});

describe.each([
  ['in layers', (graph) => layOutInLayers(graph, new ELK())],
  ['by community', layOutByCommunity],
  ['around a card', (graph) => layOutAround(graph, { centre: graph.nodes[0].id, direction: 'both' })],
])('the layout %s', (_, layOut) => {
  it('places every card clear of the others, the same each time', async () => {
    await fc.assert(
      fc.asyncProperty(validSchema, async (text) => {
        const diagram = buildDiagram(modelOf(text));
        const positions = await layOut(toLayoutGraph(diagram.cards));
        expect([...positions.keys()].sort()).toEqual([...diagram.cards.keys()].sort());
        expect(overlaps(rectsOf(diagram, positions))).toEqual([]);
        if (layOut !== layOutByCommunity) expect(edgesBehindCards(diagram, positions)).toEqual([]);
        expect(await layOut(toLayoutGraph(diagram.cards))).toEqual(positions);
      }),
      seeded(8),
    );
  });
});

it('a focus on what uses a card has all of that on its left', () => {
  const graph = toLayoutGraph(buildDiagram(modelOf('type A { b: B } type B { a: A }')).cards);
  const sideOfB = (direction) => Math.sign(layOutAround(graph, { centre: 'A', direction }).get('B').x);
  expect([sideOfB('both'), sideOfB('used-by')]).toEqual([1, -1]);
});
