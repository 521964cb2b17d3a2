import fc from 'fast-check';
import { parse, print } from 'graphql';
import { describe, expect, it } from 'vitest';
import { dedent, modelOf, outline, readCase } from '../testing/models';
import { seeded, validSchema } from '../testing/schemas';
import { isBroken } from './block';
import { cutBlocks } from './cutBlocks';

function expectDefinitions(text: string) {
  expect(
    cutBlocks(text).map(({ start, end, block }) => [start, end, print(block.node!), block.problems]),
  ).toEqual(parse(text).definitions.map((node) => [node.loc!.start, node.loc!.end, print(node), []]));
}

function problemsIn(text: string) {
  return cutBlocks(text).flatMap(({ block }) =>
    block.problems.map(({ code, start, end }) => `${code} ${block.text.slice(start, end)}`),
  );
}

describe('on valid text', () => {
  it("cuts graphql-js's definitions", () => {
    fc.assert(fc.property(validSchema, expectDefinitions), seeded(200));
  });

  it.each([
    'enum A {\ntype B @x\nscalar C\n}',
    'scalar type type scalar union union = union | type type implements implements implements',
    'query { type Foo { a } } { b } fragment F on A { c }',
    'type A\ntype B{a:Int}extend type A@x directive@x on OBJECT',
    readCase('sdl/no-indentation.graphql').toString(),
  ])('is not misled by keywords in %j', expectDefinitions);
});

describe('on broken text', () => {
  const before = 'scalar Day\n\n';
  const after =
    '\n\n"""\nA band.\ntype NotAType {\n"""\ntype Band {\n  "Who plays"\n  members: [String]\n}\n\nenum Size { BIG }\n';

  it.each([
    '"""\nA release\n"""\ntype Album implements Node & Named @key(of: {a: [1]}) {\n  """On the sleeve"""\n  title(long: Boolean = true): [String!]! @old(why: "x")\n}',
    'extend union Hit = Album | Track',
    'directive @auth(role: Role = ADMIN) repeatable on OBJECT | FIELD_DEFINITION',
    'enum Format {\n  VINYL\n  TAPE\n}',
    'input Filter { text: String = "a" }',
    'schema { query: Root }',
    'scalar Moment @specifiedBy(url: "x")',
  ])('leaves the neighbours whole while %j is typed', (typed) => {
    for (const tail of [after, '\n\ntype Band { members: [String] }\n\nenum Size { BIG }']) {
      // `extend` alone makes a valid extension of an undescribed type below it.
      const skipped = (text: string) => text.trim() === 'extend' && !tail.includes('"');
      for (let length = 0; length <= typed.length; length++) {
        const prefix = typed.slice(0, length);
        if (skipped(prefix)) continue;
        const model = modelOf(before + prefix + tail);
        expect(outline(model), prefix).toEqual(expect.arrayContaining(['Day', 'Band members', 'Size BIG']));
        expect(model.definitions.has('NotAType'), prefix).toBe(false);
        for (const name of ['Day', 'Band', 'Size']) {
          expect(isBroken(model.definitions.get(name)!.base.block), `${name} beside ${prefix}`).toBe(false);
        }
      }
    }
  });

  it.each([
    '"""Since when"""\n  year(from: Int = 1, to: [Int] = [2]): [Int!]! @old(why: "x")',
    '"Doc" year: Int',
  ])('keeps the other fields while %j is typed', (typed) => {
    for (const below of ['last: Int', 'last(a: Int): Int', '"""The last one"""\n  last: Int']) {
      for (let length = 0; length <= typed.length; length++) {
        const text = `type A {\n  first: Int\n  ${typed.slice(0, length)}\n  ${below}\n}\n"""B"""\ntype B { b: Int }`;
        expect(
          outline(modelOf(text)).map((line) => line.replace(' year', '')),
          text,
        ).toEqual(['A first last', 'B b']);
      }
    }
  });

  it.each([
    ['unclosed-brace', ['Query band', 'Band members', 'Musician name'], ['unclosed-brace {']],
    ['unclosed-description', ['Query venue', 'Venue city', 'City name'], ['unclosed-description """']],
    ['field-without-type', ['Query artist', 'Artist photo'], ['syntax stageName']],
    ['ellipsis', ['Query album', 'Album title'], ['syntax ...', 'syntax ...']],
    ['extends-keyword', ['Query shelf aisle'], ['syntax extends']],
  ])('draws what parses of %s', (name, types, problems) => {
    const text = readCase(`mistakes/${name}.graphql`).toString();
    expect(outline(modelOf(text))).toEqual(types);
    expect(problemsIn(text)).toEqual(problems);
  });

  it('keeps a field when one of its arguments is faulty', () => {
    const text = dedent(`
      type A {
        find(
          text:
          limit: Int
        ): A
      }`);
    expect(
      modelOf(text)
        .definitions.get('A')!
        .members[0]!.members.map(({ name }) => name),
    ).toEqual(['limit']);
    expect(problemsIn(text)).toEqual(['syntax text']);
  });

  it('reads old syntax in full and notes it', () => {
    const text = 'type A implements B, C { a: Int }\ntype D {}';
    expect(modelOf(text).definitions.get('A')!.interfaces).toEqual(['B', 'C']);
    expect(problemsIn(text)).toEqual(['old-implements C', 'empty-braces {}']);
  });

  it.each([
    'type A implements B\n  a: Int\n}',
    'type A implements B a(b: Int): Int }',
    'type A implements B\nType C {}',
  ])('finds no second interface in %j', (text) => {
    expect(modelOf(text).definitions.get('A')!.interfaces).toEqual(['B']);
  });

  it('reports deep nesting instead of overflowing the stack', () => {
    const [placed] = cutBlocks(`type A { a: ${'['.repeat(50_000)} }`);
    expect(placed!.block.problems[0]!.message).toBe('This is nested more than 100 deep.');
  });
});
