import { expect, it } from 'vitest';
import { findProblems } from '../../../src/diagnostics/findProblems';
import { buildModel } from '../../../src/model/model';
import { GALLERY } from './gallery';

it('the examples are of their dialects, and have no problem, not even a hint', () => {
  const models = GALLERY.map(({ design }) => buildModel(design.files));
  expect(models.map(({ dialect }) => dialect.id)).toEqual([
    'standard',
    'standard',
    'federation',
    'magento',
    'standard',
  ]);
  expect(models.flatMap((model) => findProblems(model))).toEqual([]);
});
