import { rename } from '../../edits/rename';
import type { Model } from '../../model/model';
import type { Part } from '../../model/parts';
import { upperFirst, wordsOf } from '../../text/wording';
import { type LintRule, membersIn, typeHeads } from './lintRule';

interface Convention {
  readonly code: string;
  readonly title: string;
  readonly concerns: (model: Model) => Part[];
  readonly pattern: RegExp;
  readonly correct: (name: string) => string;
  readonly rule: string;
}

function naming({ code, title, concerns, pattern, correct, rule }: Convention): LintRule {
  return {
    code,
    title,
    // A leading `_` marks what a platform or a generator owns.
    concerns: (model) => concerns(model).filter(({ name }) => !name.startsWith('_')),
    isBrokenBy: ({ name }, { dialect }) =>
      !pattern.test(name) &&
      !(code === 'field-name' && dialect.hasSnakeCaseFields && /^[a-z][a-z\d_]*$/.test(name)),
    yieldsToConvention: true,
    explain: ({ coordinate, name }) =>
      `\`${coordinate}\` is named unusually: ${rule}. Consider \`${correct(name)}\`.`,
    summary: `names are unusual: ${rule}.`,
    fix: (_, { part }) =>
      part
        ? [
            {
              label: `Rename to \`${correct(part.name)}\``,
              edit: rename(part.coordinate, correct(part.name)),
            },
          ]
        : [],
  };
}

export const typeNames = naming({
  code: 'type-name',
  title: 'Type names in PascalCase',
  concerns: typeHeads,
  pattern: /^[A-Z][A-Za-z\d]*$/,
  correct: (name) => wordsOf(name).map(upperFirst).join(''),
  rule: 'types are in PascalCase',
});

export const fieldNames = naming({
  code: 'field-name',
  title: 'Field and argument names in camelCase',
  // One word in lower case fits every convention, so it is no evidence for any.
  concerns: (model) =>
    membersIn(model, 'field', 'input-field', 'argument').filter(({ name }) => /[A-Z_]/.test(name)),
  pattern: /^[a-z][A-Za-z\d]*$/,
  correct: (name) =>
    wordsOf(name)
      .map((word, index) => (index > 0 ? upperFirst(word) : word))
      .join(''),
  rule: 'fields and arguments are in camelCase',
});

export const enumValueNames = naming({
  code: 'enum-value-name',
  title: 'Enum values in UPPER_CASE',
  concerns: (model) => membersIn(model, 'enum-value'),
  pattern: /^[A-Z][A-Z\d_]*$/,
  correct: (name) => wordsOf(name).join('_').toUpperCase(),
  rule: 'enum values are in UPPER_CASE',
});

export const inputNames = naming({
  code: 'input-name',
  title: 'Input names end in Input',
  concerns: (model) => typeHeads(model).filter((part) => part.role === 'head' && part.kind === 'input'),
  pattern: /(Input|_input)$/,
  correct: (name) => `${name}Input`,
  rule: 'inputs end in `Input`',
});
