import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FILE } from '../testing/models';
import { expectLawfulRun } from '../testing/randomEdits';
import { choices, seeded, validSchema } from '../testing/schemas';

it('any run of edits keeps a schema valid, touches nothing else and can be undone', () => {
  const accepted = new Set<string>();
  fc.assert(
    fc.property(validSchema, choices, (text, next) => {
      for (const name of expectLawfulRun([{ name: FILE, text, encoding: 'UTF-8' }], 14, next))
        accepted.add(name);
    }),
    seeded(80),
  );
  // Every kind of edit went through at least once, so none passes by being refused.
  expect(accepted.size).toBe(32);
});
