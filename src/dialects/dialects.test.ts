import { buildSchema, type ConstDirectiveNode, type GraphQLSchema, parse, validateSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { appsync } from './appsync';
import { dgraph } from './dgraph';
import type { Dialect } from './dialect';
import { federation } from './federation';
import { lighthouse } from './lighthouse';
import { neo4j } from './neo4j';
import { prisma1 } from './prisma1';
import { thegraph } from './thegraph';

function directivesOf(text: string): readonly ConstDirectiveNode[] {
  const [definition] = parse(`scalar S ${text}`).definitions;
  return (definition as { directives?: readonly ConstDirectiveNode[] }).directives ?? [];
}

/** Each of `files` is the directives on one file's schema. */
function build({ declarations }: Dialect, ...files: string[]): GraphQLSchema {
  const sdl = typeof declarations === 'string' ? declarations : declarations(files.map(directivesOf));
  const schema = buildSchema(`${sdl}\ntype Query { a: Int }`);
  expect(validateSchema(schema)).toEqual([]);
  return schema;
}

function supplies(schema: GraphQLSchema, marker: string): boolean {
  const [, name, argument] = /^@(\w+)(?:\((\w+):\))?$/.exec(marker) ?? [];
  if (name === undefined) return Boolean(schema.getType(marker));
  const directive = schema.getDirective(name);
  return Boolean(
    directive && (argument === undefined || directive.args.some((arg) => arg.name === argument)),
  );
}

describe.each([appsync, dgraph, federation, lighthouse, neo4j, prisma1, thegraph])('$label', (dialect) => {
  it('has valid declarations that supply every detection marker', () => {
    const schema = build(dialect);
    expect(dialect.detectionMarkers.filter((marker) => !supplies(schema, marker))).toEqual([]);
  });

  it('is not given away by words that any schema might use', () => {
    const common = ['@auth', '@cache', '@length', '@id', '@key', '@hasMany', 'DateTime', 'Date', 'JSON'];
    expect(dialect.detectionMarkers.filter((marker) => common.includes(marker))).toEqual([]);
  });
});

describe('generated names', () => {
  it.each([
    [appsync, 'ModelPostConnection', 'ModelPastConnection'],
    [appsync, 'CreatePostInput', 'CreatePastInput'],
    [lighthouse, 'PostSimplePaginator', 'PastPaginator'],
    [neo4j, 'PostWhere', 'PastWhere'],
    [neo4j, '_PostFilter', '_PastFilter'],
  ])('follow the types that the schema has (%#)', (dialect, generated, misspelt) => {
    const isDefined = (name: string): boolean => name === 'Post';
    expect(dialect.generates!(generated, isDefined)).toBe(true);
    expect(dialect.generates!(misspelt, isDefined)).toBe(false);
  });
});

describe('Federation', () => {
  const link = (rest: string): string => `@link(url: "https://specs.apollo.dev/federation/v2.9", ${rest})`;

  it.each([
    {
      title: 'gives a file without a link the names of version 1',
      files: [''],
      has: '@key @extends _FieldSet @link',
      lacks: '@shareable @federation__key',
    },
    {
      title: 'keeps what is not imported in the namespace',
      files: [link('import: ["@key", "FieldSet"]')],
      has: '@key FieldSet @federation__shareable federation__Scope @link',
      lacks: '@shareable @external @federation__key',
    },
    {
      title: 'renames imports',
      files: [link('import: [{ name: "@key", as: "@primaryKey" }, { name: "FieldSet", as: "Fields" }]')],
      has: '@primaryKey(fields:) Fields',
      lacks: '@key FieldSet',
    },
    {
      title: 'renames the namespace',
      files: [link('as: "fed"')],
      has: '@fed__key fed__FieldSet',
      lacks: '@key @federation__key',
    },
    {
      title: 'declares each name once over all files',
      files: ['', link('import: ["@key"]'), link('import: ["@key", "@shareable"]')],
      has: '@key @external @shareable @federation__shareable',
      lacks: '@override',
    },
    {
      title: 'skips names that are not valid',
      files: [link('as: "a b", import: [{ name: "@key", as: "@" }, { as: "@x" }, "@nothing", 1, null]')],
      has: '@key @federation__shareable',
      lacks: '@nothing @x',
    },
    {
      title: 'knows connectors',
      files: [
        `${link('import: "@key"')} @link(url: "https://specs.apollo.dev/connect/v0.2", import: ["@source"])`,
      ],
      has: '@key @source @connect connect__JSONSelection',
      lacks: '@connect__connect',
    },
  ])('$title', ({ files, has, lacks }) => {
    const schema = build(federation, ...files);
    expect(has.split(' ').filter((name) => !supplies(schema, name))).toEqual([]);
    expect(lacks.split(' ').filter((name) => supplies(schema, name))).toEqual([]);
  });
});
