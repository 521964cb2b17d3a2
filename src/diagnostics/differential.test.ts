import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectAgreement, damage } from '../testing/damage';
import { choices, seeded, validSchema } from '../testing/schemas';

it('reports a problem in a damaged schema exactly when graphql-js rejects it', () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(validSchema, choices, (text, next) => {
      for (let round = 0; round < 6; round++) verdicts.add(expectAgreement(damage(text, next)));
    }),
    seeded(120),
  );
  expect(verdicts.size).toBe(2);
});
