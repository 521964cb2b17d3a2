import fc from 'fast-check';
import { parseConstValue, parseType } from 'graphql';
import { expect, it } from 'vitest';
import { modelOf } from '../testing/models';
import { seeded } from '../testing/schemas';
import { fromLiteral, toLiteral } from './literals';
import { buildModel } from './model';

const model = modelOf('scalar Json');

it.each([
  ['String', 'A\\B "c"', '"A\\\\B \\"c\\""'],
  ['String', '12', '"12"'],
  ['String', '""', '""'],
  ['String', 'null', 'null'],
  ['Json', '{a: 1}', '{a: 1}'],
  ['Json', '2026-01-01', '"2026-01-01"'],
  ['[String]', '["a"]', '["a"]'],
  ['Int', ' ', undefined],
])('reads a %s typed as %j', (type, typed, literal) => {
  expect(toLiteral(model, parseType(type), typed)).toBe(literal);
});

it('shows any string so that it reads back the same', () => {
  const strings = fc.oneof(fc.string(), fc.constantFrom('null', '"a"', '', ' ', 'a\nb', '12'));
  fc.assert(
    fc.property(strings, fc.constantFrom('String', 'Json'), (value, name) => {
      const type = parseType(name);
      const shown = fromLiteral(model, type, parseConstValue(JSON.stringify(value)));
      expect(parseConstValue(toLiteral(model, type, shown)!)).toMatchObject({ value });
    }),
    seeded(300),
  );
});

it.each(['A\\B', 'A\\\\B', '"A\\B"', '"A\\\\B"', "'A\\B'"])('reads %s as one class in Magento', (typed) => {
  expect(toLiteral(buildModel([], 'magento'), parseType('String'), typed)).toBe('"A\\\\B"');
});
