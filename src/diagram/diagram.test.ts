import { describe, expect, it } from 'vitest';
import { modelOf } from '../testing/models';
import { buildDiagram, edgesAmong } from './diagram';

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
