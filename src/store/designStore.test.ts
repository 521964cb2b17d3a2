import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkEdit } from '../diagnostics/checkEdit';
import { rectsOf } from '../diagram/diagram';
import { NO_FILTERS } from '../diagram/view';
import { addDefinition } from '../edits/addDefinition';
import { addMember } from '../edits/addMember';
import { sequence } from '../edits/edit';
import { addMemberIn } from '../edits/extend';
import { moveToFile } from '../edits/moveToFile';
import { removeWithUses } from '../edits/removeUses';
import { rename } from '../edits/rename';
import { overlaps } from '../testing/diagrams';
import { FILE, textOf } from '../testing/models';
import { editSeeds, seeded, toEdits, validSchema } from '../testing/schemas';
import { createDesignStore } from './designStore';
import { addFile, deleteFile, renameFile } from './fileList';
import { isUnchecked } from './state';

const SHOP = 'type Query { order: Order }\n\ntype Order { id: ID }\n\ntype OrderLine { id: ID }\n';
const PLACES = new Map([
  ['Query', { x: 0, y: 0 }],
  ['Order', { x: 300, y: 0 }],
  ['OrderLine', { x: 600, y: 0 }],
]);

function open(text = SHOP) {
  const store = createDesignStore(
    {
      id: 'd',
      name: 'Shop',
      files: [{ name: FILE, text, encoding: 'UTF-8' }],
      positions: PLACES,
    },
    checkEdit,
  );
  const current = () => textOf(store.getState().model);
  const after = (anchor: string) => current().indexOf(anchor) + anchor.length;
  return {
    store,
    text: current,
    shown: () =>
      new Map(
        [...store.getState().diagram.cards.keys()].map((id) => [id, store.getState().positions.get(id)]),
      ),
    typeAfter(anchor: string, typed: string, time = 0) {
      const start = after(anchor);
      [...typed].forEach((key, index) =>
        store.type(FILE, [{ start: start + index, end: start + index, text: key }], time),
      );
    },
    backspaceAfter(anchor: string, count: number) {
      for (let end = after(anchor); count-- > 0; end--)
        store.type(FILE, [{ start: end - 1, end, text: '' }], 0);
    },
  };
}

it('does not take a design for free of problems before its first check, though the user types', () => {
  const { store, typeAfter } = open();
  typeAfter('id: I', 'x');
  expect(isUnchecked(store.getState())).toBe(true);
  store.setProblems(store.getState(), []);
  typeAfter('id: I', 'y');
  expect(isUnchecked(store.getState())).toBe(false);
});

describe('the history', () => {
  it('holds typing, canvas edits and moves in one order', () => {
    const { store, text, shown, typeAfter } = open();
    const states = [[text(), shown()]];
    for (const act of [
      () => typeAfter('type Order { id: ID', ' total: Int'),
      () => store.edit(rename('Order', 'Sale')),
      () => store.move(new Map([['Sale', { x: 5, y: 500 }]])),
      () => store.edit(addDefinition('enum', 'State')),
    ]) {
      act();
      states.push([text(), shown()]);
    }
    for (const state of states.slice(0, -1).reverse()) {
      store.undo();
      expect([text(), shown()]).toEqual(state);
    }
    for (const state of states.slice(1)) {
      store.redo();
      expect([text(), shown()]).toEqual(state);
    }
  });

  it('starts a new step after a pause, and in another place', () => {
    const { store, typeAfter } = open();
    typeAfter('type Query {', ' a');
    typeAfter('type Query { a', ': Int', 5000);
    typeAfter('type Order {', ' b: Int', 5000);
    expect(store.getState().history.done).toHaveLength(3);
  });

  it('is untouched by a refused edit', () => {
    const { store } = open();
    const before = store.getState();
    expect(store.edit(addMember('Order', 'id: ID')).ok).toBe(false);
    expect(store.getState()).toBe(before);
  });

  it('undoes and redoes any typing to the byte', () => {
    fc.assert(
      fc.property(validSchema, fc.array(editSeeds, { maxLength: 8 }), (original, run) => {
        const { store, text } = open(original);
        for (const seeds of run) store.type(FILE, toEdits(text(), seeds), 0);
        const last = text();
        run.forEach(store.undo);
        expect(text()).toBe(original);
        run.forEach(store.redo);
        expect(text()).toBe(last);
      }),
      seeded(60),
    );
  });
});

describe('files', () => {
  it('are added, filled, renamed and deleted in the one history', () => {
    const { store } = open();
    const files = () => store.getState().model.files.map(({ name, text }) => [name, text]);
    const states = [files()];
    for (const act of [
      () => store.editFiles(addFile('lines')),
      () => store.edit(moveToFile('OrderLine', 'lines.graphql')),
      () => store.edit(addMember('OrderLine', 'count: Int')),
      () => store.editFiles(renameFile('lines.graphql', 'shop/lines.gql')),
      () => store.editFiles(deleteFile(FILE)),
    ]) {
      act();
      states.push(files());
    }
    expect(files()).toEqual([['shop/lines.gql', 'type OrderLine { id: ID, count: Int }\n']]);
    expect(store.getState().positions.get('OrderLine')).toEqual(PLACES.get('OrderLine'));
    for (const state of states.slice(0, -1).reverse()) {
      store.undo();
      expect(files()).toEqual(state);
    }
  });

  it.each([addFile('SCHEMA.graphql'), addFile('../up'), addFile(''), deleteFile(FILE)])(
    'refuse what would lose or misplace one: %#',
    (edit) => {
      const { store } = open();
      expect([store.editFiles(edit), store.getState().model.files.length]).toEqual([expect.any(String), 1]);
    },
  );
});

describe('positions', () => {
  it('survive a rename typed letter by letter, through no name and a taken one', () => {
    const { shown, typeAfter, backspaceAfter } = open();
    backspaceAfter('\n\ntype Order', 5);
    typeAfter('\n\ntype ', 'OrderLines');
    expect(shown()).toEqual(
      new Map([...PLACES].map(([id, point]) => [id === 'Order' ? 'OrderLines' : id, point])),
    );
  });

  it('survive cutting and pasting a definition', () => {
    const { store, text, shown } = open();
    const block = 'type Order { id: ID }\n';
    const start = text().indexOf(block);
    store.type(FILE, [{ start, end: start + block.length, text: '' }]);
    store.type(FILE, [{ start: text().length, end: text().length, text: block }]);
    expect(shown().get('Order')).toEqual(PLACES.get('Order'));
  });

  it('stay put while a new type is typed, which lands in free space', () => {
    const { store, shown, typeAfter } = open();
    let anchor = 'type Query { order: Order }\n';
    const landings = new Set();
    for (const key of '\ntype Customer {\n  last: Order\n}') {
      typeAfter(anchor, key);
      anchor += key;
      for (const [id, point] of PLACES) expect(shown().get(id), anchor).toEqual(point);
      for (const [id, point] of shown()) if (id.startsWith('C')) landings.add(point);
    }
    expect(landings.size).toBe(1);
    expect(overlaps(rectsOf(store.getState().diagram, store.getState().positions))).toEqual([]);
  });

  it('give way to a card that grows by a canvas edit, in the same step', () => {
    const { store, shown } = open();
    store.move(new Map([['OrderLine', { x: 300, y: 100 }]]));
    const before = shown();
    store.edit(addMember('Order', 'total: Int'));
    expect(shown()).toEqual(new Map([...before, ['OrderLine', { x: 300, y: 114 }]]));
    store.undo();
    expect(shown()).toEqual(before);
  });

  it('give way on the return from a focus to a card that grew there, but not to one that was unfolded', () => {
    const { store, shown } = open(
      SHOP.replace(
        'order: Order',
        `order: Order ${[...'abcdefghijklmnopqrstuvwxyz'].map((name) => `${name}: ID`)}`,
      ),
    );
    store.move(
      new Map([
        ['OrderLine', { x: 300, y: 100 }],
        ['Query', { x: 300, y: -500 }],
      ]),
    );
    const before = shown();
    store.focus({ centre: 'Order', depth: 1, direction: 'both', expanded: [] });
    store.setViewState({ unfolded: new Set(['Query']) });
    store.edit(addMember('Order', 'total: Int'));
    store.focus(undefined);
    expect(shown()).toEqual(new Map([...before, ['OrderLine', { x: 300, y: 114 }]]));
  });

  it('leave room for a card that comes with the edit that pushes them', () => {
    const { store } = open();
    store.move(
      new Map([
        ['Query', { x: 0, y: 400 }],
        ['OrderLine', { x: 520, y: 0 }],
      ]),
    );
    const edit = sequence(
      addDefinition('object', 'New', FILE),
      addMember('Order', `${'long'.repeat(11)}: New`),
    );
    store.edit(edit);
    const { diagram, positions } = store.getState();
    expect(positions.get('OrderLine').x).toBeGreaterThan(740);
    expect(overlaps(rectsOf(diagram, positions))).toEqual([]);
  });

  it('give way while they are hidden', () => {
    const { store, shown } = open();
    store.move(new Map([['OrderLine', { x: 300, y: 100 }]]));
    store.setViewState({ options: { ...NO_FILTERS, hiddenNames: '*Line' } });
    store.edit(addMember('Order', 'total: Int'));
    store.setViewState({ options: NO_FILTERS });
    expect(shown().get('OrderLine')).toEqual({ x: 300, y: 114 });
  });

  it('are left to the layout when another schema replaces the text', () => {
    const { store, text } = open();
    const other = `type Query { a: A } ${[...'ABCDEFGH'].map((name) => `scalar ${name}`).join(' ')}`;
    store.type(FILE, [{ start: 0, end: text().length, text: other }]);
    expect(store.getState().positions.size).toBe(0);
    store.undo();
    expect(store.getState().positions).toEqual(PLACES);
  });
});

it('redraws one card for a keystroke', () => {
  const { store, typeAfter } = open();
  const before = store.getState().diagram;
  typeAfter('type Order { id: ID', '!');
  const { cards, tones } = store.getState().diagram;
  expect(
    [...cards.values()].filter((card) => card !== before.cards.get(card.id)).map(({ id }) => id),
  ).toEqual(['Order']);
  expect(tones).toBe(before.tones);
});

it('stays in the shown file for a type that has a block there, and adds the member to that', () => {
  const files = [
    { name: 'a.graphql', text: 'type Query { a: Int }', encoding: 'UTF-8' },
    { name: 'b.graphql', text: 'extend type Query { b: Int }', encoding: 'UTF-8' },
  ];
  const store = createDesignStore({ id: 'd', name: 'Two', files, positions: PLACES }, checkEdit);
  store.select(['Query.b'], 'canvas');
  store.select(['Query'], 'canvas');
  store.edit(addMember('Query', 'c: Int', { file: store.getState().activeFile }));
  expect(store.getState().model.files.map(({ text }) => text)).toEqual([
    files[0].text,
    'extend type Query { b: Int, c: Int }',
  ]);
});

it("gives a new Magento module a block of its own for another module's type", () => {
  const { store, text } = open('type Query {\n    a: Int @resolver(class: "A")\n}\n');
  const core = text();
  store.editFiles(addFile('mine.graphqls'));
  store.select(['Query'], 'canvas');
  const { activeFile } = store.getState();
  for (const field of ['b: Int', 'c: Int']) store.edit(addMemberIn(activeFile, 'Query', field));
  expect(store.getState().model.files.map(({ text }) => text)).toEqual([
    core,
    expect.stringMatching(/^type Query \{\n +b: Int\n +c: Int\n\}\n$/),
  ]);
});

describe('a focus', () => {
  const focus = { centre: 'Order', depth: 1, direction: 'both', expanded: ['OrderLine'] };
  function focused() {
    const opened = open();
    opened.store.focus(focus);
    opened.store.place(PLACES);
    return opened;
  }

  it('has its moves in the history for as long as it lasts', () => {
    const { store, text, shown } = focused();
    store.edit(rename('Order.id', 'key'));
    store.move(new Map([['Query', { x: 5, y: 5 }]]));
    store.undo();
    expect([store.getState().focusPositions, shown(), text()]).toEqual([
      PLACES,
      PLACES,
      SHOP.replace('id', 'key'),
    ]);
    store.redo();
    expect(store.getState().focusPositions.get('Query')).toEqual({ x: 5, y: 5 });
    store.focus(undefined);
    store.undo();
    expect(text()).toBe(SHOP);
  });

  it('follows a rename and its undo, with its positions and in saved views', () => {
    const { store } = focused();
    store.setViews([{ name: 'Orders', options: NO_FILTERS, focus }]);
    store.edit(rename('Order', 'Sale'));
    store.edit(rename('OrderLine', 'Item'));
    const { views, diagram, focusPositions } = store.getState();
    const renamed = { ...focus, centre: 'Sale', expanded: ['Item'] };
    expect([views[0].focus, diagram.viewState.focus]).toEqual([renamed, renamed]);
    expect(focusPositions.get('Item')).toEqual(PLACES.get('OrderLine'));
    store.undo();
    store.undo();
    expect(store.getState().views[0].focus).toEqual(focus);
  });

  it('ends with its centre, and is skipped on the way back', () => {
    const { store } = focused();
    store.edit(removeWithUses('Order'));
    expect(store.getState().diagram.viewState.focus).toBeUndefined();
    store.step(-1);
    store.step(1);
    expect([...store.getState().diagram.shown.keys()]).toEqual(['Query', 'OrderLine']);
  });

  it('has its centre selected when Back leads to it', () => {
    const { store } = focused();
    store.select(['Query'], 'canvas');
    store.focus({ ...focus, centre: 'Query' });
    store.step(-1);
    expect(store.getState().selection.coordinates).toEqual(['Order']);
  });
});
