import { describe, expect, it } from 'vitest';
import { modelOf, readCase } from '../testing/models';
import { describeFold } from './card';
import { buildDiagram, countHidden, edgesAmong, unshownNeighbours } from './diagram';
import { isCrowded } from './focus';
import { NO_FILTERS, isHiddenName, DEFAULT_VIEW_STATE } from './view';

function setViewState(text, options = {}, viewState = {}) {
  const diagram = buildDiagram(modelOf(text), undefined, {
    ...DEFAULT_VIEW_STATE,
    ...viewState,
    options: { ...NO_FILTERS, ...options },
  });
  return {
    diagram,
    cards: [...diagram.shown.keys()].join(' '),
    rows: (id) => diagram.shown.get(id)!.rows.map(({ name }) => name),
    edges: edgesAmong(diagram.shown).map(({ coordinate, target }) => `${coordinate} ${target}`),
    hidden: countHidden(diagram),
  };
}

const ZOO = `
  type Query { pen: Pen, pen_aggregate: pen_aggregate, old: Pen @deprecated }
  interface Kept { keeper: Keeper }
  type Pen implements Kept { keeper: Keeper, size: Size, built: Day, name: String }
  type Keeper { id: ID }
  type pen_aggregate { count: Int }
  enum Size { SMALL }
  scalar Day`;

describe('view options', () => {
  it('fold only what is a Relay connection', () => {
    const { cards, edges } = setViewState(readCase('sdl/not-quite-relay.graphql').toString(), {
      foldsConnections: true,
    });
    expect(cards).toBe('Query GigConnection NetworkConnection Gig Hall');
    expect(edges).toEqual([
      'Query.gigs GigConnection',
      'Query.halls Hall',
      'Query.wifi NetworkConnection',
      'GigConnection.edges Gig',
    ]);
  });

  it.each([
    [{ hiddenKinds: ['enum', 'scalar'] }, { cards: 2, rows: 0 }],
    [{ hidesDeprecated: true }, { cards: 0, rows: 1 }],
    [{ hidesScalarFields: true }, { cards: 0, rows: 4 }],
    [{ hiddenNames: '*_aggregate' }, { cards: 1, rows: 1 }],
  ])('%j count what they hide', (options, hidden) => {
    expect(setViewState(ZOO, options).hidden).toEqual(hidden);
  });

  it('never hide the selection', () => {
    const view = setViewState(
      ZOO,
      { hiddenKinds: ['object'], hidesScalarFields: true },
      { pinned: 'Pen.name' },
    );
    expect(view.rows('Pen')).toEqual(['keeper', 'size', 'name']);
  });

  it.each([
    ['a*', 'ab', true],
    ['a*a', 'a', false],
    ['x, *b*d', 'abcd', true],
    ['a.c', 'abc', false],
    ['ab', 'abc', false],
  ])('read the pattern %s against %s', (hiddenNames, name, isHidden) => {
    expect(isHiddenName({ ...NO_FILTERS, hiddenNames }, name)).toBe(isHidden);
  });
});

describe('a long card', () => {
  const LONG = `type Query { ${Array.from({ length: 40 }, (_, index) => `f${index}: Int`).join(' ')} }`;

  it('folds, and unfolds', () => {
    expect(setViewState(LONG).diagram.cards.get('Query')).toMatchObject({ isLong: true, foldedRows: 24 });
    expect(setViewState(LONG, {}, { unfolded: new Set(['Query']) }).rows('Query')).toHaveLength(40);
  });

  it('shows the selected row without growing', () => {
    const rows = setViewState(LONG, {}, { pinned: 'Query.f39' }).rows('Query');
    expect([rows.length, rows.at(-1)]).toEqual([16, 'f39']);
  });

  it('is filtered', () => {
    expect(setViewState(LONG, {}, { filters: new Map([['Query', '9']]) }).rows('Query')).toEqual([
      'f9',
      'f19',
      'f29',
      'f39',
    ]);
  });
});

describe('a focus', () => {
  const CHAIN = 'type A { b: B } type B { c: C } type C { d: D } type D { e: E } type E { id: ID }';
  const on = (centre, depth, direction, expanded = []) => ({ focus: { centre, depth, direction, expanded } });

  it.each([
    [on('C', 1, 'both'), 'B C D'],
    [on('C', 2, 'uses'), 'C D E'],
    [on('C', 2, 'used-by'), 'A B C'],
    [on('C', 1, 'uses', ['E']), 'C D E'],
  ])('%j shows %s', (viewState, cards) => {
    expect(setViewState(CHAIN, {}, viewState).cards).toBe(cards);
  });

  it('names the neighbours that it has no room for', () => {
    const text = `type Hub { id: ID } ${Array.from({ length: 50 }, (_, index) => `type T${index} { hub: Hub }`).join(' ')}`;
    const { diagram } = setViewState(text, {}, on('Hub', 1, 'both'));
    const rest = unshownNeighbours(modelOf(text), diagram);
    expect(rest).not.toHaveLength(0);
    expect(new Set([...diagram.shown.keys(), ...rest]).size).toBe(51);
  });

  it('keeps the row that makes a folded card a neighbour', () => {
    const text = 'type A { id: ID } type B { p: ID, q: ID, r: ID, s: ID, t: ID, a: A }';
    expect(setViewState(text, {}, on('A', 1, 'both')).rows('B')).toEqual(['p', 'q', 'a']);
    const byArgument = 'scalar A type B { p: ID, q: ID, r: ID, s: ID, t: ID, u(a: A): ID }';
    expect(setViewState(byArgument, {}, on('A', 1, 'both')).rows('B')).toEqual(['p', 'q', 'u']);
  });

  it('shows a card that the user adds, though the options hide it', () => {
    expect(setViewState(CHAIN, { hiddenNames: 'D' }, on('C', 1, 'uses', ['D'])).cards).toBe('C D');
  });
});

describe('a crowded focus', () => {
  const names = Array.from({ length: 12 }, (_, index) => `T${index}`);
  const text = `type Hub { ${names.map((name) => `to${name}: ${name}`).join(' ')} }
    type User { a: ID, hub: Hub, b: ID } ${names.map((name) => `type ${name} { a: ID, b: ID }`).join(' ')}`;
  const focus = { centre: 'Hub', depth: 1, direction: 'both', expanded: [] };
  const crowded = (viewState = {}) => setViewState(text, {}, { focus, isCrowded: true, ...viewState });

  it('is one of more than ten neighbours, not counting those that the user adds', () => {
    const { cards } = setViewState(text, {}).diagram;
    expect(isCrowded(cards, focus)).toBe(true);
    expect(isCrowded(cards, { ...focus, direction: 'used-by', expanded: names })).toBe(false);
  });

  it('shows of a neighbour only the row that leads to the centre', () => {
    const { rows, diagram } = crowded();
    expect([rows('User'), rows('T0'), rows('Hub').length]).toEqual([['hub'], [], 12]);
    expect(['User', 'T0'].map((id) => describeFold(diagram.shown.get(id)))).toEqual(['2 more', '2 fields']);
  });

  it.each([
    [{ pinned: 'T0.b' }, ['b']],
    [{ filters: new Map([['T0', 'b']]) }, ['b']],
    [{ unfolded: new Set(['T0']) }, ['a', 'b']],
    [{ focus: { ...focus, expanded: ['T0'] } }, ['a', 'b']],
  ])('shows the rows that the user asks for: %o', (viewState, wanted) => {
    expect(crowded(viewState).rows('T0')).toEqual(wanted);
  });
});

it('a focus keeps its cards while its centre is filtered', () => {
  const names = Array.from({ length: 30 }, (_, index) => `T${index}`);
  const text = `type Hub { ${names.map((name) => `to${name}: ${name}`).join(' ')} } ${names.map((name) => `type ${name} { id: ID }`).join(' ')}`;
  const { diagram, cards } = setViewState(
    text,
    {},
    { focus: { centre: 'Hub', depth: 1, direction: 'both', expanded: [] } },
  );
  const filtered = buildDiagram(diagram.model, diagram, {
    ...diagram.viewState,
    filters: new Map([['Hub', 'T29']]),
  });
  expect(filtered.shown.get('Hub').rows).toHaveLength(1);
  expect([...filtered.shown.keys()].join(' ')).toBe(cards);
  const focus = { ...filtered.viewState.focus, expanded: ['T29'] };
  const expanded = buildDiagram(diagram.model, filtered, { ...filtered.viewState, focus });
  expect([...expanded.shown.keys()].join(' ')).toBe(`${cards} T29`);
});
