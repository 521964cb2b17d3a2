const repeat = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index)).join('');

const QUERY = 'type Query {\n  id: ID\n}\n';
const NODE = 'interface Node {\n  id: ID\n  next: Node\n}\ntype Query {\n  node: Node\n}\n';

/** Schemas that have any number of one thing. */
export const GROWING_SCHEMAS: Record<string, (count: number) => string> = {
  'unknown types, in one type': (count) =>
    `type Query {\n${repeat(count, (n) => `  field${n}: Missing${n}\n`)}}\n`,
  'unknown types, one in each type': (count) =>
    QUERY + repeat(count, (n) => `type Known${n} {\n  field: Missing${n}\n}\n`),
  'unknown types, each a misspelling': (count) =>
    QUERY + repeat(count, (n) => `type Ticket${n} {\n  field: Tiket${n}\n}\n`),
  'syntax errors, in one type': (count) => `type Query {\n${repeat(count, (n) => `  field${n}: !\n`)}}\n`,
  'syntax errors, one in each type': (count) =>
    QUERY + repeat(count, (n) => `type Kiln${n} {\n  field: !\n}\n`),
  'syntax errors, stray characters': (count) =>
    `type Query {\n${repeat(count, (n) => `  field${n}: Int;\n`)}}\n`,
  'syntax errors, unclosed braces': (count) =>
    QUERY + repeat(count, (n) => `type Kiln${n} {\n  field: Int\n`),
  'fields of one type': (count) => `type Query {\n${repeat(count, (n) => `  field${n}: Query\n`)}}\n`,
  'fields of one interface and its implementer': (count) => {
    const fields = repeat(count, (n) => `  field${n}: Query\n`);
    return `interface Node {\n${fields}}\ntype Query implements Node {\n${fields}}\n`;
  },
  'implementers of one interface': (count) =>
    NODE + repeat(count, (n) => `type Kiln${n} implements Node {\n  id: ID\n  next: Node\n}\n`),
  'implementers that lack a field': (count) =>
    NODE + repeat(count, (n) => `type Kiln${n} implements Node {\n  id: ID\n}\n`),
};
