import fc from 'fast-check';
import { expect, it } from 'vitest';
import { updateModel } from '../model/model';
import { FILE, modelOf, textOf } from '../testing/models';
import { editSeeds, seeded, toEdits, validSchema } from '../testing/schemas';
import type { Card } from './card';
import { buildDiagram } from './diagram';
import { LEVELS, DEFAULT_VIEW_STATE } from './view';

const drawn = (cards: ReadonlyMap<string, Card>) =>
  [...cards.values()].map(({ id, tone, state, label, rows, edges, entryPoints }) => [
    id,
    tone,
    state,
    label,
    rows.map(({ name, type }) => name + type),
    edges,
    entryPoints,
  ]);

it.each(LEVELS)('gives after any typing in %s the cards that building them all does', (level) => {
  const viewState = { ...DEFAULT_VIEW_STATE, level };
  fc.assert(
    fc.property(validSchema, fc.array(editSeeds, { maxLength: 6 }), (text, run) => {
      let diagram = buildDiagram(modelOf(text), undefined, viewState);
      for (const seeds of run) {
        const edits = toEdits(textOf(diagram.model), seeds.slice(0, 1));
        diagram = buildDiagram(updateModel(diagram.model, new Map([[FILE, edits]])), diagram);
        const whole = buildDiagram(diagram.model, undefined, viewState);
        expect(drawn(diagram.cards)).toEqual(drawn(whole.cards));
        expect([...diagram.shown.keys()]).toEqual([...whole.shown.keys()]);
      }
    }),
    seeded(100),
  );
});
