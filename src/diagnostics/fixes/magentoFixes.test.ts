import { describe, expect, it } from 'vitest';
import { tryEdit } from '../../edits/tryEdit';
import { descriptionOf } from '../../model/descriptions';
import { buildModel, type Model, typesOf } from '../../model/model';
import { readAsMagento } from '../../testing/magentoReader';
import { faultsOf, FILE, modelOf, readCase, textOf } from '../../testing/models';
import { findFixes } from './findFixes';

const magento = (text: string) => buildModel([{ name: FILE, text }], 'magento');
const misreadIn = (model: Model) => faultsOf(model).filter(({ code }) => code.startsWith('magento-'));
const meaningOf = (model: Model) =>
  typesOf(model)
    .map(({ name, members }) => [name, ...members.map((member) => member.name).sort()].join(' '))
    .sort();

function fixFirst(model: Model): Model {
  const outcome = tryEdit(model, findFixes(model, misreadIn(model)[0]!)[0]!.edit);
  if (!outcome.ok) expect.fail(outcome.reason);
  expect(faultsOf(outcome.model).filter(({ severity }) => severity !== 'hint')).toEqual([]);
  expect(readAsMagento(textOf(outcome.model).replaceAll('\r', ''))).toEqual(meaningOf(outcome.model));
  return outcome.model;
}

describe('what Magento misreads', () => {
  it.each([
    ['brace-in-doc', 'error magento-early-brace'],
    ['no-space-before-brace', 'warning magento-missing-space'],
    ['type-twice-in-one-file', 'warning magento-repeated-type'],
    ['union-last-in-file', 'warning magento-misplaced-union'],
  ])('is found and fixed in the case %s', (name, problem) => {
    const model = modelOf(readCase(`dialects/magento-${name}.graphqls`).toString());
    expect(() => expect(readAsMagento(textOf(model))).toEqual(meaningOf(model))).toThrow();
    expect(faultsOf(model).map(({ severity, code }) => `${severity} ${code}`)).toEqual([problem]);
    expect(meaningOf(fixFirst(model))).toEqual(meaningOf(model));
  });

  const JAR = 'type Jar {\n  id: ID\n}';
  it.each([
    ['type Jar {\n  id: ID # as {id}\n}', 'type Jar {\n  id: ID # as (id)\n}'],
    ['type Jar @doc(description: "a}") {}', 'type Jar @doc(description: "a\\u007D") {}'],
    ['enum Size {\n  """{a}"""\n  BIG\n}', 'enum Size {\n  "\\u007Ba\\u007D"\n  BIG\n}'],
    [
      'input In { a: Int } type Jar { id(at: In = {a: 1}): ID }',
      'input In { a: Int } type Jar { id(at: In): ID }',
    ],
    ['enum Size@doc(description: "") { BIG }', 'enum Size @doc(description: "") { BIG }'],
    [`union Any= Jar\n\n${JAR}`, `union Any = Jar\n\n${JAR}`],
    [
      `${JAR}\n\nextend type Jar {\n  # new\n  lid: ID # too\n}\n`,
      'type Jar {\n  id: ID\n  # new\n  lid: ID # too\n}\n',
    ],
    ['type Jar { a: ID b: ID }\ntype Jar { a: Int }\ntype Jar { c: ID }', 'type Jar { b: ID a: Int c: ID }'],
    [
      'type Jar {}\n\ntype Jar implements Item @doc(description: "A jar") {\n  id: ID\n}',
      'type Jar implements Item @doc(description: "A jar") {\n  id: ID\n}',
    ],
    [`union Any = Jar\n\n${JAR}\n\nunion Any = Pot\n`, `union Any = Jar | Pot\n\n${JAR}\n`],
    [`union Any = Jar # all\n${JAR}`, `union Any = Jar # all\n\n${JAR}`],
    [`union Any = Jar\n  \n${JAR}`, `union Any = Jar\n\n  \n${JAR}`],
    [`${JAR}\n\n# all\nunion Any = Jar\n`, `# all\nunion Any = Jar\n\n${JAR}\n`],
    ['type Jar {\r\n  id: ID\r\n}\r\nunion Any = Jar', 'union Any = Jar\r\n\r\ntype Jar {\r\n  id: ID\r\n}'],
    [
      `union Any = Jar\n\ntype Pot {\n  a: ID\n\n  b: ID\n}\n\n${JAR}`,
      `type Pot {\n  a: ID\n\n  b: ID\n}\n\nunion Any = Jar\n\n${JAR}`,
    ],
    [
      `union Any = Jar\n\nunion All = Jar\n\n${JAR}`,
      `union Any = Jar\n\ntype Query {\n}\n\nunion All = Jar\n\n${JAR}`,
    ],
    [
      'type Query {\n  a: ID\n\n  b: ID\n}\n\ntype Mutation {\n\n}\n\nunion Any = Jar\n',
      'union Any = Jar\n\ntype Query {\n  a: ID\n  b: ID\n}\n\ntype Mutation {\n\n}\n',
    ],
  ])('is fixed in %j', (before, after) => {
    expect(textOf(fixFirst(magento(before)))).toBe(after);
  });

  it('keeps the words of a description', () => {
    const model = fixFirst(modelOf(readCase('dialects/magento-brace-in-doc.graphqls').toString()));
    expect(descriptionOf(model, model.definitions.get('Query')!.members[0]!)).toBe('Looks like {size}');
  });

  it.each([
    `"As {a}"\n${JAR}\n# }`,
    'type Jar\n{\n  id: ID @doc(description: "{")\n}',
    `union Any = Jar\n\n# jars\n${JAR}`,
  ])('is not suspected in %j', (text) => {
    expect(readAsMagento(text)).toEqual(meaningOf(magento(text)));
    expect(misreadIn(magento(text))).toEqual([]);
  });

  it('is no problem in standard GraphQL, or across files', () => {
    expect(misreadIn(modelOf('type Query{ a: ID }\nunion Any = Query'))).toEqual([]);
    expect(
      misreadIn(
        buildModel(
          ['a', 'b'].map((name) => ({ name, text: JAR })),
          'magento',
        ),
      ),
    ).toEqual([]);
  });
});
