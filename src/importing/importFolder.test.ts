import { expect, it } from 'vitest';
import { importFiles } from './importFiles';
import { requireFromFolder } from './importFolder';

async function namesFrom(files: Record<string, string>) {
  const candidates = Object.entries(files).map(([name, text]) => ({
    name,
    size: text.length,
    read: async () => Buffer.from(text),
  }));
  return importFiles((await requireFromFolder('shop', candidates)).inputs).files.map(({ name }) => name);
}

const NOISE = {
  'query.graphql': 'query Songs { songs { title } }',
  'notes.txt': 'The type of work we do.',
  LICENSE: 'MIT',
  'db.prisma': 'model A { id Int @id }\nmodel B { id Int @id }\nenum Role { USER }',
  'types.ts': 'interface A { a: string }',
  'README.md': '```graphql\ntype Example { a: Int }\n```',
};

it('takes SDL by its content, and skips the rest', async () => {
  const schema = {
    'a.gql': 'type A { a: Int }',
    'b.txt': 'type B { a: Int }',
    'c.schema': 'enum C { X }',
    'broken.graphqls': 'type D {',
  };
  expect(await namesFrom({ ...NOISE, ...schema })).toEqual(['a.gql', 'b.txt', 'broken.graphqls', 'c.schema']);
});

it('looks into programs where no file is SDL', async () => {
  expect(
    await namesFrom({ ...NOISE, 'server.js': 'const typeDefs = `#graphql\n  type Query { a: Int }\n`;' }),
  ).toEqual(['server.js.graphql']);
});

it('says so when there is no schema', async () => {
  await expect(namesFrom({ 'notes.txt': 'Nothing' })).rejects.toThrow('`shop` holds no GraphQL schema.');
});

it('notes a file that cannot be read or holds no schema, and opens the rest', async () => {
  const candidates = Object.entries({
    'a.graphql': 'type A { a: Int }',
    'locked.graphql': undefined,
    'prose.graphql': 'To be written.',
    'typo.graphql': 'tpye B { b: Int }',
  }).map(([name, text]) => ({
    name,
    size: 1,
    read: () =>
      text === undefined ? Promise.reject(new Error('EACCES')) : Promise.resolve(Buffer.from(text)),
  }));
  const chosen = await requireFromFolder('shop', candidates);
  expect(chosen).toMatchObject({
    notes: ['Skipped files that cannot be read: `locked.graphql`.'],
    unread: ['locked.graphql'],
  });
  expect(importFiles(chosen.inputs)).toMatchObject({
    files: [{ name: 'a.graphql' }],
    notes: [
      expect.stringContaining('`prose.graphql` holds no'),
      expect.stringContaining('`typo.graphql` holds no'),
    ],
    unread: ['typo.graphql'],
  });
});
