import { describe, expect, it } from 'vitest';
import { buildDiagram } from '../diagram/diagram';
import { addDefinition } from '../edits/addDefinition';
import { addMember } from '../edits/addMember';
import { applyDirective } from '../edits/applyDirective';
import { describe as setDescription } from '../edits/describe';
import { implement } from '../edits/implement';
import { remove } from '../edits/remove';
import { rename } from '../edits/rename';
import { toMergedSdl } from '../exporting/mergedSdl';
import { buildModel, type Model } from '../model/model';
import { oracleErrors } from '../testing/models';
import { checkEdit } from './checkEdit';
import { findProblems } from './findProblems';

const design = (texts: string[], dialect?) =>
  buildModel(
    texts.map((text, index) => ({ name: `${index}`, text })),
    dialect,
  );
const problemsOf = (model: Model) => findProblems(model).map(({ severity, code }) => `${severity} ${code}`);

function textsAfter(model: Model, edit) {
  const outcome = checkEdit(model, edit);
  if (!outcome.ok) expect.fail(outcome.reason);
  return outcome.model.files.map(({ text }) => text);
}

describe('detection', () => {
  it.each([
    ['type A @doc(description: "a") { a: Int }', 'magento'],
    ['type A @key(fields: "a") { a: Int }', 'federation'],
    ['type A @model @key(fields: ["a"]) { a: AWSDate }', 'appsync'],
    ['type A @entity { a: Int }', 'thegraph'],
    ['type A @auth { a: DateTime }', 'standard'],
    ['type A @key(fields: "a") { a: Int } directive @key(fields: String) on OBJECT', 'standard'],
  ])('takes %j for %s', (text, id) => {
    expect(design([text]).dialect.id).toBe(id);
  });

  it("gives way to the user's choice, and a dialect to the user's declaration", () => {
    expect(problemsOf(design(['type Query @entity { a: Int }'], 'standard'))).toEqual([
      'error unknown-directive',
    ]);
    expect(
      problemsOf(
        design(['type A @entity(mine: 1) { a: BigInt } directive @entity(mine: Int) on OBJECT'], 'thegraph'),
      ),
    ).toEqual([]);
  });
});

describe('Magento', () => {
  const core =
    'type Query {\n}\ninterface Item @doc(description: "An item") {\n    sku: String\n}\ninterface Sized { size: Int }\ntype Book @deprecated(reason: "x") implements Item, Sized {}\n';
  const module =
    'type Query {\n    book_list: [Book!] @resolver(class: "A\\\\B") @cache(cacheable: false)\n}\ninterface Item {\n    sku: String!\n}\n';
  const model = design([core, module]);

  it('merges modules, and minds none of its own habits', () => {
    expect(problemsOf(model)).toEqual([]);
    const { rows } = buildDiagram(model).cards.get('Book')!;
    expect(rows.map(({ name, type, inherits }) => [name, type, inherits])).toEqual([
      ['sku', 'String!', 'Item.sku'],
      ['size', 'Int', 'Sized.size'],
    ]);
  });

  it('warns of interfaces with only a space between them, which it cannot read', () => {
    expect(problemsOf(design([core.replace('Item, Sized', 'Item Sized'), module]))).toEqual([
      'warning old-implements',
    ]);
  });

  it('has its habits reported in standard GraphQL', () => {
    expect(problemsOf(design([core], 'standard'))).toEqual(
      expect.arrayContaining(['error empty-braces', 'warning late-implements', 'warning old-implements']),
    );
  });

  it('writes descriptions as @doc, copies no inherited field and keeps braces', () => {
    expect(textsAfter(model, addMember('Item', '"Its \\"name\\"" name: String'))[0]).toBe(
      core.replace('sku: String\n', 'sku: String\n    name: String @doc(description: "Its \\"name\\"")\n'),
    );
    expect(textsAfter(model, setDescription('Item', 'Changed'))[0]).toBe(core.replace('An item', 'Changed'));
    expect(textsAfter(model, implement('Query', 'Sized'))[1]).toBe(
      module.replace('type Query', 'type Query implements Sized'),
    );
    expect(textsAfter(model, remove('Query.book_list'))[1]).toContain('type Query {\n}');
    expect(textsAfter(model, addDefinition('input', 'Filter', '1'))[1]).toContain('input Filter {\n}');
    expect(
      textsAfter(model, applyDirective('Sized', 'typeResolver', new Map([['class', '"A\\\\B"']])))[0],
    ).toContain('Sized @typeResolver(class: "A\\\\B") {');
  });

  it('renames a member in every module that gives it', () => {
    expect(textsAfter(model, rename('Item.sku', 'code'))).toEqual([
      core.replace('sku', 'code'),
      module.replace('sku', 'code'),
    ]);
  });

  it("draws another module's types as external, and warns of subscriptions", () => {
    const alone = design([`${module}type Subscription { a: int }`]);
    expect(problemsOf(alone)).toEqual([
      'error unknown-type',
      'warning unsupported-subscription',
      'hint external-type',
    ]);
    expect(buildDiagram(alone).cards.get('Book')!.state).toBe('external');
  });

  it('exports standard SDL', () => {
    const { text, notes } = toMergedSdl(model);
    expect(oracleErrors(text)).toEqual([]);
    expect(text).toContain('type Book implements Item & Sized {\n  sku: String!\n  size: Int\n}');
    expect(text).toContain('"""An item"""\ninterface Item {');
    expect(notes).toEqual(['Uses of `@deprecated` that standard GraphQL does not allow were left out.']);
  });
});

describe('Federation', () => {
  const link = (imports: string) =>
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [${imports}])\n`;
  const first = `${link('"@key", {name: "@shareable", as: "@shared"}')}type Query { a: A } type A @key(fields: "id") { id: ID! name: String @shared }`;
  const second = `${link('"@key"')}extend type Query { b: A } type A @key(fields: "id") @key(fields: "sku") { id: ID! sku: ID @federation__external }`;

  it('lets subgraphs share types, shows their keys and exports them as one', () => {
    const model = design([first, second]);
    expect(problemsOf(model)).toEqual([]);
    expect(buildDiagram(model).cards.get('A')!.note).toBe('keys: id · sku');
    expect(oracleErrors(toMergedSdl(model).text)).toEqual([]);
  });

  it('still minds a directive that is not imported, and a duplicate within one subgraph', () => {
    expect(problemsOf(design([`${first} type A { b: Int @shareable }`]))).toEqual([
      'error duplicate-type',
      'error unknown-directive',
    ]);
  });
});
