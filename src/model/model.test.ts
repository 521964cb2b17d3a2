import fc from 'fast-check';
import { buildSchema, parse } from 'graphql';
import { describe, expect, it } from 'vitest';
import { FILE, modelOf, oracleErrors, outline, readCase, textOf } from '../testing/models';
import { editSeeds, seeded, toEdits, validSchema } from '../testing/schemas';
import { insertAt } from '../text/textEdit';
import { findPart, partAt } from './coordinates';
import { blocksOf, buildModel, type Model, syncModel, typesOf, updateModel, updatesBetween } from './model';

/** Everything in a model, with locations cut down to their offsets. */
function snapshot(model: Model) {
  const blocks = model.files[0]!.blocks.map(({ start, end, block }) => ({ start, end, block }));
  const definitions = [...model.definitions.values()].map(({ coordinate, kind, members, interfaces }) => [
    coordinate,
    kind,
    interfaces,
    members.map((member) => member.coordinate),
  ]);
  return JSON.stringify([blocks, definitions, [...model.roots]], null, 1);
}

function parses(text: string) {
  try {
    return parse(text).definitions.length > 0;
  } catch {
    return false;
  }
}

describe('the model', () => {
  it('merges extensions from any file into their type', () => {
    const model = buildModel([
      { name: 'a', text: 'extend type Album implements Node { year: Int }' },
      { name: 'b', text: 'type Album { title: String } directive @auth(role: String) on OBJECT' },
    ]);
    expect(outline(model)).toEqual(['Album title year', '@auth role']);
    expect(model.definitions.get('Album')!.interfaces).toEqual(['Node']);
    expect(typesOf(model)).toHaveLength(1);
  });

  it("treats JavaScript's own names like any other", () => {
    const model = modelOf(readCase('sdl/javascript-names.graphql').toString());
    expect(outline(model)).toEqual([
      'Query constructor toString valueOf',
      'constructor length',
      'prototype constructor toString',
    ]);
    expect(findPart(model, 'toString')).toBeUndefined();
  });

  it.each([
    'type Query { a: Int } type Mutation { a: Int }',
    'schema { query: Root } type Root { a: Int } type Mutation { a: Int }',
    'extend schema { mutation: Writes } type Query { a: Int } type Writes { a: Int }',
  ])('finds the roots that graphql-js finds in %j', (text) => {
    const schema = buildSchema(text);
    const { roots } = modelOf(text);
    expect([roots.get('query'), roots.get('mutation')]).toEqual([
      schema.getQueryType()?.name,
      schema.getMutationType()?.name,
    ]);
  });

  it('finds the innermost part at an offset, and the same by its coordinate', () => {
    const model = modelOf('type A { b(c: Int): Int }');
    const parts = [5, 9, 12, 21].map((offset) => partAt(blocksOf(model)[0]!, offset)!);
    expect(parts.map(({ coordinate }) => coordinate)).toEqual(['A', 'A.b', 'A.b(c:)', 'A.b']);
    for (const part of parts) expect(findPart(model, part.coordinate)).toBe(part);
  });

  it('keeps the identity of every definition that an edit does not touch', () => {
    const before = modelOf('scalar A\ntype B { b: Int }\ntype Broken {\ntype C { c: Int }');
    const after = updateModel(before, new Map([[FILE, [insertAt(19, 'x')]]]));
    const kept = [...after.definitions.values()].filter((type) => type === before.definitions.get(type.name));
    expect(kept.map(({ name }) => name)).toEqual(['A', 'Broken', 'C']);
  });

  it('is tested on schemas that graphql-js accepts', () => {
    fc.assert(
      fc.property(validSchema, (text) => void expect(oracleErrors(text)).toEqual([])),
      seeded(100),
    );
  });

  it('equals one built from scratch after any run of text edits, and is sound just when the text parses', () => {
    fc.assert(
      fc.property(validSchema, fc.array(editSeeds, { minLength: 1, maxLength: 8 }), (text, run) => {
        let model = modelOf(text);
        let mirror = syncModel(buildModel([]), updatesBetween(undefined, model), undefined);
        for (const seeds of run) {
          const before = model;
          model = updateModel(model, new Map([[FILE, toEdits(textOf(model), seeds)]]));
          mirror = syncModel(mirror, updatesBetween(before, model), undefined);
          expect(textOf(mirror)).toBe(textOf(model));
          expect(snapshot(model)).toBe(snapshot(modelOf(textOf(model))));
          expect(blocksOf(model).every(({ problems }) => problems.length === 0)).toBe(parses(textOf(model)));
        }
      }),
      seeded(150),
    );
  });
});
