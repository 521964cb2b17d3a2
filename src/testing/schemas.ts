import fc from 'fast-check';

/** Every property test runs on the same inputs each time. `SEED` and `RUNS` explore others. */
export function seeded(numRuns: number) {
  return {
    seed: Number(process.env.SEED ?? 20261220),
    numRuns: Number(process.env.RUNS ?? numRuns),
    includeErrorInReport: true,
  };
}

/** Names that look like keywords or like JavaScript's own properties, among ordinary ones. */
const TYPE_NAMES = [
  'Album',
  'Track',
  'type',
  'input',
  'constructor',
  'schema',
  'Label',
  'query',
  'enum',
  'Shop',
];
const MEMBER_NAMES = [
  'title',
  'type',
  'input',
  'union',
  'extend',
  'toString',
  'on',
  'year',
  'scalar',
  'implements',
];
const DESCRIPTIONS = [
  '"A } brace"',
  '"""\ntype Fake {\n"""',
  '"# not a comment"',
  '"""say \\""" twice"""',
  '"é \\" 😀"',
];

const style = fc.record({
  lineEnd: fc.constantFrom('\n', '\n', '\r\n', '\r'),
  indent: fc.constantFrom('  ', '    ', '\t', ''),
  colon: fc.constantFrom(': ', ': ', ' : ', ':'),
  comma: fc.constantFrom('', '', ','),
  finalLineEnd: fc.boolean(),
});

/** A source of numbers below a bound. */
export const choices = fc
  .infiniteStream(fc.noBias(fc.nat(999_999)))
  .map((stream) => (below: number) => stream.next().value % below);

/** Valid schemas with every kind of definition, in varied styles. Each comment is unique. */
export const validSchema = fc.tuple(style, choices).map(([chosen, next]) => {
  const pick = <T>(list: readonly T[]): T => list[next(list.length)]!;
  const some = <T>(list: readonly T[], least: number, most: number): T[] => {
    const rest = [...list];
    const count = Math.min(list.length, least + next(most - least + 1));
    return Array.from({ length: count }, () => rest.splice(next(rest.length), 1)[0]!);
  };
  const { indent, colon, comma } = chosen;
  let comments = 0;
  const comment = () => `# note${comments++} { "`;
  const described = (text: string) =>
    next(5) === 0 ? `${pick(DESCRIPTIONS)}${pick([' ', '\n'])}${text}` : text;
  const tagged = (text: string) => (next(7) === 0 ? `${text} @tag(level${colon}LOW)` : text);

  const list = (items: string[], open = '{', close = '}') => {
    if (next(4) === 0) return open === '{' ? `{ ${items.join(`${comma} `)} }` : `(${items.join(', ')})`;
    const lines = items.map((item) => {
      const above = pick(['', '', '', '', `${indent}${comment()}\n`, `\n${indent}${comment()}\n\n`, '\n']);
      return `${above}${indent}${item}${comma}${next(6) === 0 ? `  ${comment()}` : ''}\n`;
    });
    return `${open}\n${lines.join('')}${close}`;
  };
  const wrap = (name: string) => pick([name, name, `${name}!`, `[${name}]`, `[${name}!]!`, `[[${name}]!]`]);
  const inputValue = (name: string) =>
    `${name}${colon}${pick([wrap('Int'), wrap('Level'), 'Level = HIGH', 'Filter', 'Filter = {level: LOW, tags: ["a"]}', wrap('Moment')])}`;

  const objects = some(TYPE_NAMES, 2, 4);
  const outputs = [...objects, 'String', 'Int', 'Level', 'Moment', 'Found', 'Node'];
  const fields = (names: string[]) =>
    names.map((name) => {
      const args =
        next(3) === 0 ? list(some(MEMBER_NAMES, 1, 3).map(inputValue).map(described), '(', ')') : '';
      return described(tagged(`${name}${args}${colon}${wrap(pick(outputs))}`));
    });
  const members = some(objects, 1, 3);
  const root = pick(['Query', 'Query', 'Root']);

  const blocks = [
    described(`type ${root} ${list(fields(some(MEMBER_NAMES, 1, 3)))}`),
    ...objects.map((name) => {
      const parents = pick(['', '', ' implements Node', ' implements Node & Named']);
      const inherited = [`id${colon}ID!`, `name(long${colon}Boolean)${colon}String`].slice(
        0,
        parents.split(' N').length - 1,
      );
      return described(
        `${tagged(`type ${name}${parents}`)} ${list([...inherited, ...fields(some(MEMBER_NAMES, 1, 4))])}`,
      );
    }),
    `interface Node ${list([`id${colon}ID!`])}`,
    `interface Named implements Node ${list([`id${colon}ID!`, `name(long${colon}Boolean)${colon}String`])}`,
    described(
      pick([
        `union Found = ${members.join(' | ')}`,
        `union Found =${members.map((name) => `\n${indent}| ${name}${next(4) === 0 ? ` ${comment()}` : ''}`).join('')}`,
        `union Found =\n${indent}${members.join(` |\n${indent}`)}`,
      ]),
    ),
    `enum Level ${list(['LOW', 'HIGH', ...some(MEMBER_NAMES, 0, 3)].map(described))}`,
    `input Filter ${list([`level${colon}Level = LOW`, `tags${colon}[String!]`, `not${colon}Filter`].map(described))}`,
    described('scalar Moment'),
    `directive @tag(level${colon}Level) repeatable on OBJECT | FIELD_DEFINITION`,
    ...(root === 'Root' ? [`schema ${list([`query${colon}Root`])}`] : []),
    ...(next(2) === 0 ? [`extend type ${pick(objects)} ${list(fields(['extra']))}`] : []),
    ...(next(4) === 0 ? [`extend enum Level ${list(['MORE'])}`] : []),
  ];
  const gap = () => pick(['\n\n', '\n\n', '\n\n', '\n', `\n\n${comment()}\n`, `\n\n${comment()}\n\n`]);
  const text = some(blocks, blocks.length, blocks.length).reduce((all, block) => all + gap() + block);
  return (text + (chosen.finalLineEnd ? '\n' : '')).replaceAll('\n', chosen.lineEnd);
});

const FRAGMENTS = [
  ...[
    '{',
    '}',
    '(',
    ')',
    '[',
    ']',
    '"',
    '"""',
    '#',
    ':',
    '=',
    '|',
    '&',
    '@',
    '!',
    ',',
    '\n',
    '\r\n',
    ' ',
    '\\',
    '...',
    '?',
    '1',
  ],
  ...[
    'type ',
    'extend ',
    'scalar ',
    'union ',
    'enum ',
    'implements ',
    'query ',
    'directive ',
    'X',
    'a: Int',
    '\ntype New {\n',
  ],
];

/** Seeds for a list of text edits; `toEdits` fits them to a text. */
export const editSeeds = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(99_999)),
    length: fc.constantFrom(0, 0, 0, 1, 1, 2, 7, 60),
    text: fc.oneof(fc.constant(''), fc.constantFrom(...FRAGMENTS), fc.constantFrom(...FRAGMENTS)),
  }),
  { minLength: 1, maxLength: 3 },
);

export function toEdits(text: string, seeds: { at: number; length: number; text: string }[]) {
  let floor = 0;
  return seeds
    .map((seed) => ({ ...seed, at: seed.at % (text.length + 1) }))
    .sort((a, b) => a.at - b.at)
    .map((seed) => {
      const start = Math.max(floor, seed.at);
      floor = Math.min(text.length, start + seed.length);
      return { start, end: floor, text: seed.text };
    });
}
