import { Kind } from 'graphql';
import { locateBlock } from '../model/coordinates';
import { type Applied, appliedAt, stringArgument } from '../model/directives';
import type { Model } from '../model/model';
import { SCHEMA } from '../model/parts';
import { indentAt, startsLine } from '../text/lines';
import { insertAt } from '../text/textEdit';
import { type Edit, planOf, Refusal } from './edit';
import { appendArgument } from './writing/bracketedList';
import { BlockWriter } from './writing/BlockWriter';

/** The `@link` whose spec has a directive that is not imported, and not used under its long name either. */
export function findLinkOffering(model: Model, name: string, file: string): Applied | undefined {
  const links = appliedAt(model, SCHEMA).filter(({ node }) => {
    const namespace = stringArgument(node, 'as') ?? stringArgument(node, 'url')?.split('/').at(-2);
    const longName = `@${namespace ?? ''}__${name}`;
    return (
      node.name.value === 'link' &&
      model.supplied.has(longName) &&
      !model.files.some(({ text }) => text.includes(longName))
    );
  });
  return links.find(({ part }) => locateBlock(model, part.block).file.name === file) ?? links[0];
}

/** Adds a directive to the `import:` of its `@link`, that of this file if several have one. */
export function importDirective(name: string, file: string): Edit {
  return (model) => {
    const link = findLinkOffering(model, name, file);
    if (!link) throw new Refusal(`No \`@link\` offers \`@${name}\`.`);
    const writer = new BlockWriter(model, link.part.block);
    const [entry, given] = [`"@${name}"`, link.node.arguments ?? []];
    const list = given.find((argument) => argument.name.value === 'import')?.value;
    if (!list)
      return planOf(
        writer.write(appendArgument(writer, link.node.name, given, `import${writer.style.colon}[${entry}]`)),
      );
    const last = list.kind === Kind.LIST ? list.values.at(-1) : list;
    if (!last) return planOf(writer.replace(list, `[${entry}]`));
    const { start, end } = writer.range(last);
    if (last === list) return planOf(writer.write([insertAt(start, '['), insertAt(end, `, ${entry}]`)]));
    const hasCommas = writer.excerpt(writer.range(list)).includes(',');
    const gap = startsLine(writer.text, start)
      ? (hasCommas ? ',' : '') + writer.style.lineEnd + indentAt(writer.text, start)
      : ', ';
    return planOf(writer.write([insertAt(end, gap + entry)]));
  };
}
