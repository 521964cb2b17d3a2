import { isTypeDefinitionNode, parse } from 'graphql';

// What `GraphQlReader.php` makes of one file. It works on the bare text, so it shares no mistake with the model.

function cutTypes(text: string): Map<string, string> {
  const matches = text.matchAll(/(?:type|interface|union|enum|input)\s+([_a-z]\w+)\s+[^{}]*\{[^}]*\}/gi);
  return new Map(Array.from(matches, ([whole, name]) => [name!, whole]));
}

/** Each type with the names of its members, in alphabetical order. Throws where Magento fails. */
export function readAsMagento(text: string): string[] {
  const types = cutTypes(text);
  for (const [name, source] of [...types]) {
    if (!source.includes('union ') || !source.includes('\n\n')) continue;
    const below = source.split('\n\n').at(-1)!;
    const [next] = cutTypes(below);
    if (!next) throw new Error(`No type follows ${name}.`);
    types.set(name, source.replace(below, '')).set(...next);
  }
  return [...types]
    .map(([name, source]) => {
      const standard = source.replace(/\simplements\s+\w+(\s*[,&]\s*\w+)*/, ' ').replace(/\{\s*\}$/, '');
      const [node, second] = parse(standard).definitions.filter(isTypeDefinitionNode);
      if (!node || second) throw new Error(`${name} is not read by itself.`);
      const members =
        'fields' in node ? node.fields : 'values' in node ? node.values : 'types' in node ? node.types : [];
      return [name, ...(members ?? []).map((member) => member.name.value).sort()].join(' ');
    })
    .sort();
}
