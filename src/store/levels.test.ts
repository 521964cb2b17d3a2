import { describe, expect, it } from 'vitest';
import { checkEdit } from '../diagnostics/checkEdit';
import { addDefinition } from '../edits/addDefinition';
import { addMember } from '../edits/addMember';
import { rename } from '../edits/rename';
import { overlaps } from '../testing/diagrams';
import { FILE, textOf } from '../testing/models';
import { createDesignStore } from './designStore';
import { designOf } from './state';
import { positionsIn, rectsIn } from './viewing';

const SDL = `type Query { order(filter: Filter): Order }
input Filter { text: String }
type Order { a: ID, b: ID, c: ID, state: State, d: ID, e: ID, f: ID, g: ID, line: Line }
enum State { OPEN }
type Line { id: ID }
type Note { id: ID }
`;
const LARGE = Array.from({ length: 20 }, (_, index) => `type T${index} { id: ID }`).join('\n');
const at = (places: Record<string, [number, number]>) =>
  new Map(Object.entries(places).map(([id, [x, y]]) => [id, { x, y }]));
const OVERVIEW = at({ Query: [0, 0], Order: [260, 0], Line: [520, 100], Note: [260, 220] });
const EVERYTHING = at({
  Query: [0, 0],
  Filter: [0, 200],
  Order: [400, 0],
  State: [800, 0],
  Line: [800, 100],
  Note: [400, 290],
});

function open(
  text = SDL,
  rest: object = { level: 'overview', overviewPositions: OVERVIEW, positions: EVERYTHING },
) {
  const files = [{ name: FILE, text, encoding: 'UTF-8' }];
  const store = createDesignStore({ id: 'd', name: 'Shop', files, positions: new Map(), ...rest }, checkEdit);
  return {
    store,
    level: () => store.getState().diagram.viewState.level,
    shown: () => [...store.getState().diagram.shown.keys()].join(' '),
    rows: (id: string) =>
      store
        .getState()
        .diagram.shown.get(id)!
        .rows.map(({ name }) => name)
        .join(' '),
    rects: () => rectsIn(store.getState()),
    positions: () => positionsIn(store.getState()),
    append(typed: string) {
      for (const key of typed) {
        const { length } = textOf(store.getState().model);
        store.type(FILE, [{ start: length, end: length, text: key }], 0);
      }
    },
  };
}

describe('the level', () => {
  it('is the Overview for a new large schema, and Everything for a small one or one that has positions', () => {
    const levels = [open(LARGE, {}), open(SDL, {}), open(LARGE, { positions: at({ T0: [0, 0] }) })];
    expect(levels.map(({ level }) => level())).toEqual(['overview', 'everything', 'everything']);
  });

  it('follows a large schema that is pasted over a small one, and its undo', () => {
    const { store, level, positions } = open(SDL, { positions: EVERYTHING });
    store.type(FILE, [{ start: 0, end: SDL.length, text: LARGE }]);
    expect([level(), positions().size]).toEqual(['overview', 0]);
    store.undo();
    expect([level(), positions()]).toEqual(['everything', EVERYTHING]);
  });

  it.each([
    ['everything', 'positions'],
    ['overview', 'overviewPositions'],
  ])('stays %s, with its positions, when the whole text is cut and pasted back', (wanted, set) => {
    const places = new Map(Array.from({ length: 20 }, (_, index) => [`T${index}`, { x: 300 * index, y: 0 }]));
    const { store, level, positions } = open(LARGE, { level: wanted, [set]: places });
    store.type(FILE, [{ start: 0, end: LARGE.length, text: '' }]);
    store.type(FILE, [{ start: 0, end: 0, text: LARGE }]);
    expect([level(), positions()]).toEqual([wanted, places]);
  });

  it('has positions of its own, which a move and its undo keep apart', () => {
    const { store } = open();
    store.move(at({ Line: [900, 900] }));
    store.setViewState({ level: 'everything' });
    expect(designOf(store.getState())).toMatchObject({
      positions: EVERYTHING,
      overviewPositions: new Map([...OVERVIEW, ...at({ Line: [900, 900] })]),
    });
    store.undo();
    expect(designOf(store.getState())).toMatchObject({ positions: EVERYTHING, overviewPositions: OVERVIEW });
  });

  it('that is out of view follows a rename, and makes room for a grown card when it is shown', () => {
    const { store, positions, rects } = open();
    store.edit(rename('Line', 'Item'));
    for (const field of ['x: ID', 'y: ID']) store.edit(addMember('Order', field));
    store.setViewState({ level: 'everything' });
    expect(positions().get('Item')).toEqual(EVERYTHING.get('Line'));
    expect(overlaps(rects())).toEqual([]);
  });
});

describe('a folded card', () => {
  it('is shown only while the caret is in it', () => {
    const { store, shown } = open();
    store.select(['Filter.text'], 'editor');
    expect(shown()).toContain('Filter');
    store.select(['Line'], 'editor');
    expect(shown()).toBe('Query Order Line Note');
  });

  it('stays out once it is selected elsewhere, also under a new name, until it is put away', () => {
    const { store, shown } = open();
    store.select(['Filter'], 'other');
    store.edit(rename('Filter', 'Search'));
    store.select(['Line'], 'canvas');
    expect([shown(), designOf(store.getState()).revealed]).toEqual([
      'Query Search Order Line Note',
      ['Search'],
    ]);
    store.select(['Search.text'], 'canvas');
    store.putAway(['Search']);
    expect([shown(), store.getState().selection.coordinates]).toEqual(['Query Order Line Note', []]);
  });

  it('comes out beside its row, and the cards that made room for it return when it is put away', () => {
    const { store, rects, positions } = open();
    store.bringOut('State', 'Order.state');
    const [order, state] = [rects().get('Order')!, rects().get('State')!];
    expect(Math.abs(state.x - order.x - order.width)).toBeLessThan(190);
    expect(overlaps(rects())).toEqual([]);
    store.putAway(['State']);
    expect(positions()).toEqual(OVERVIEW);
  });

  it('pushes others aside where there is no room beside its row', () => {
    const walled = new Map([
      ...OVERVIEW,
      ...at({ Query: [0, 40], Wall: [0, 160], Line: [520, 160], Note: [520, 40] }),
    ]);
    const { store, rects, positions } = open(`${SDL} type Wall { id: ID }`, {
      level: 'overview',
      overviewPositions: walled,
    });
    store.bringOut('State', 'Order.state');
    expect(positions().get('State')!.x).toBe(516);
    expect(positions().get('Line')!.x).toBeGreaterThan(716);
    expect(overlaps(rects())).toEqual([]);
    store.putAway(['State']);
    expect(positions()).toEqual(walled);
  });
});

describe('in the Overview', () => {
  it('a type that the user adds or types stays in view, and no other card moves', () => {
    const { store, shown, append, positions } = open();
    store.edit(addDefinition('enum', 'Colour', FILE));
    append('\ninput Draft { id: ID }');
    store.select(['Line'], 'canvas');
    expect(shown()).toBe('Query Order Line Note Colour Draft');
    expect([...positions()]).toEqual(expect.arrayContaining([...OVERVIEW]));
  });

  it('a field that is added to a long card stays in view', () => {
    const { store, rows } = open();
    store.edit(addMember('Order', 'total: Int'));
    store.edit(rename('Order.total', 'sum'));
    store.select(['Line'], 'canvas');
    expect(rows('Order')).toBe('a b c state line sum');
  });

  it('a card that is unfolded moves those below it aside, for as long as it is', () => {
    const { store, rects, positions } = open();
    store.setViewState({ unfolded: new Set(['Order']) });
    expect(overlaps(rects())).toEqual([]);
    expect(positions()).not.toEqual(OVERVIEW);
    store.setViewState({ unfolded: new Set() });
    expect(positions()).toEqual(OVERVIEW);
  });

  it('a focus folds the plumbing too', () => {
    const { store, shown } = open();
    store.focus({ centre: 'Order', depth: 1, direction: 'both', expanded: [] });
    expect(shown()).toBe('Query Order Line');
    store.setViewState({ level: 'everything' });
    expect(shown()).toBe('Query Order State Line');
  });
});
