import { readFileSync } from 'node:fs';
import { Kind, isTypeDefinitionNode, parse, visit } from 'graphql';

export const GITHUB = readFileSync('node_modules/@octokit/graphql-schema/schema.graphql', 'utf8');

/** What the same edits cost in next to no schema. */
export const TINY = `type Query {
  issue: Issue
}

type Issue {
  body: String
  label: Label
}

type Label {
  name: String
}
`;

/** A schema and renamed copies of its types, each reached from the query root. */
export function multiply(text: string, times: number): string {
  const document = parse(text);
  const types = document.definitions.filter(isTypeDefinitionNode);
  const names = new Set(types.map(({ name }) => name.value));
  const copies = Array.from({ length: times - 1 }, (_, index) => {
    const prefix = `Copy${index + 2}`;
    const blocks = types.map((type) => {
      const cuts = [type.loc!.start, type.name.loc!.start];
      visit(type, {
        [Kind.NAMED_TYPE]: ({ name }) => void (names.has(name.value) && cuts.push(name.loc!.start)),
      });
      return cuts.map((cut, at) => text.slice(cut, cuts[at + 1] ?? type.loc!.end)).join(prefix);
    });
    return `${blocks.join('\n\n')}\n\nextend type Query {\n  copy${index + 2}: ${prefix}Query\n  change${index + 2}: ${prefix}Mutation\n}\n`;
  });
  return [text, ...copies].join('\n');
}
