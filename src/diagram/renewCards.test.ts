import fc from 'fast-check';
import { expect, it } from 'vitest';
import { updateModel } from '../model/model';
import { FILE, modelOf, textOf } from '../testing/models';
import { editSeeds, seeded, toEdits, validSchema } from '../testing/schemas';
import type { Card } from './card';
import { renewCards } from './renewCards';
import { OPEN_LENS as lens } from './view';

const drawn = (cards: ReadonlyMap<string, Card>) =>
  [...cards.values()].map(({ id, tone, state, label, rows, edges }) => [
    id,
    tone,
    state,
    label,
    rows.map(({ name, type }) => name + type),
    edges,
  ]);

it('gives after any typing the cards that building them all does', () => {
  fc.assert(
    fc.property(validSchema, fc.array(editSeeds, { maxLength: 6 }), (text, run) => {
      let model = modelOf(text);
      let { cards } = renewCards(model, lens, undefined);
      for (const seeds of run) {
        const previous = { model, lens, cards };
        model = updateModel(model, new Map([[FILE, toEdits(textOf(model), seeds.slice(0, 1))]]));
        cards = renewCards(model, lens, previous).cards;
        expect(drawn(cards)).toEqual(drawn(renewCards(model, lens, undefined).cards));
      }
    }),
    seeded(100),
  );
});
