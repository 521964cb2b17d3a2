import { fileOf, findDefinition, locateBlock } from '../model/coordinates';
import { keywordOf, type Operation } from '../model/kinds';
import { kindOf, type Model } from '../model/model';
import { SCHEMA } from '../model/parts';
import { usesOutside } from '../model/uses';
import { addMember } from './addMember';
import { type Arguments, writeDirective } from './applyDirective';
import { checkType } from './checks';
import { type Edit, type Plan, planOf, Refusal, requireDefinition, sequence } from './edit';
import { withSchemaDefinition } from './roots';
import { appendBlock, insertBlockAfter, writeBody, type Writer } from './writing/blocks';
import { removeItem } from './writing/removal';
import { BlockWriter } from './writing/BlockWriter';

// An extension must add something, so each of these writes one together with its first addition.

export function extendWithMember(name: string, typed: string, file?: string): Edit {
  return (model) => {
    const { heads, kind } = requireDefinition(model, name);
    // Empty braces parse, as old syntax, where a bare `extend type A` would not.
    const opening = kind === 'union' ? ' =' : ' {}';
    // Where a type may be defined again, that is the custom.
    const isRepeated = model.dialect.merges === 'blocks' && kind !== 'union';
    return sequence(
      (current) => addExtension(current, name, () => opening, file, isRepeated),
      (current) => {
        const block = requireDefinition(current, name).heads.findIndex((head) => !heads.includes(head));
        return addMember(name, typed, { block })(current);
      },
    )(model);
  };
}

/** As `addMember`. Where each module defines a type again, the file gets a block of its own if it has none. */
export function addMemberIn(file: string | undefined, parent: string, typed: string): Edit {
  return (model) => {
    const needsBlock =
      file !== undefined &&
      model.dialect.merges === 'blocks' &&
      model.definitions.has(parent) &&
      !parent.startsWith('@') &&
      fileOf(model, parent, file) !== file;
    return (needsBlock ? extendWithMember(parent, typed, file) : addMember(parent, typed, { file }))(model);
  };
}

export function extendWithDirective(
  coordinate: string,
  directive: string,
  args: Arguments,
  file?: string,
): Edit {
  return (model) => {
    // Magento reads a block without braces together with the one below it.
    const needsBraces =
      model.dialect.isCutByPatterns &&
      /^(object|interface|input|enum)$/.test(kindOf(model, coordinate) ?? '');
    const write: Writer = (style) =>
      ` ${writeDirective(model, directive, args, style.colon)}${needsBraces ? writeBody(style, []) : ''}`;
    return addExtension(model, coordinate, write, file);
  };
}

export function extendWithRoot(operation: Operation, name: string): Edit {
  return (model) => {
    checkType(model, name, 'root');
    if (model.roots.has(operation)) throw new Refusal(`The schema already has a ${operation} root.`);
    const write: Writer = (style) => writeBody(style, [operation + style.colon + name]);
    return withSchemaDefinition((current) => addExtension(current, SCHEMA, write))(model);
  };
}

/** Removes one of a definition's blocks with all that it adds. */
export function removeExtension(coordinate: string, block: number): Edit {
  return (model) => {
    const head = requireDefinition(model, coordinate).heads[block];
    if (!head?.isExtension) throw new Refusal(`That block of \`${coordinate}\` is not an extension.`);
    const used = usesOutside(
      model,
      head.members.map((member) => member.coordinate),
    )[0];
    if (used)
      throw new Refusal(`\`${used.part.coordinate}\` uses what this extension adds. Change that first.`);
    const writer = new BlockWriter(model, head.block);
    return planOf(writer.write([removeItem(writer.text, writer.whole)]));
  };
}

/** Below the type's last block, or with a file given, in that file. */
function addExtension(
  model: Model,
  coordinate: string,
  writeRest: Writer,
  file?: string,
  isRepeated = false,
): Plan {
  const definition =
    coordinate === SCHEMA ? findDefinition(model, SCHEMA) : requireDefinition(model, coordinate);
  if (definition?.kind === 'directive') throw new Refusal('A directive cannot be extended.');
  const head =
    definition && definition.kind !== 'schema'
      ? `${keywordOf(definition.kind)} ${definition.name}`
      : 'schema';
  const write: Writer = (style) => (isRepeated ? '' : 'extend ') + head + writeRest(style);
  const last = definition?.heads.findLast(
    ({ block }) => file === undefined || locateBlock(model, block).file.name === file,
  );
  return planOf(last ? insertBlockAfter(model, last.block, write) : appendBlock(model, file, write));
}
