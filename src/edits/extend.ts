import { findDefinition } from '../model/coordinates';
import { keywordOf, type Operation } from '../model/kinds';
import type { Model } from '../model/model';
import { SCHEMA } from '../model/parts';
import { usesOutside } from '../model/uses';
import { addMember } from './addMember';
import { type Arguments, writeDirective } from './applyDirective';
import { checkType } from './checks';
import { type Edit, type Plan, planOf, Refusal, requireDefinition, sequence } from './edit';
import { withSchemaDefinition } from './roots';
import { appendBlock, insertBlockAfter, writeBody, type Writer } from './writing/blocks';
import { removeItem } from './writing/removal';
import { Site } from './writing/Site';

// An extension must add something, so each of these writes one together with its first addition.

export function extendWithMember(name: string, typed: string): Edit {
  return (model) => {
    const { heads, kind } = requireDefinition(model, name);
    // Empty braces parse, as old syntax, where a bare `extend type A` would not.
    const opening = kind === 'union' ? ' =' : ' {}';
    return sequence(
      (current) => addExtension(current, name, () => opening),
      addMember(name, typed, { block: heads.length }),
    )(model);
  };
}

export function extendWithDirective(coordinate: string, directive: string, args: Arguments): Edit {
  return (model) =>
    addExtension(model, coordinate, ({ colon }) => ` ${writeDirective(model, directive, args, colon)}`);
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
    const site = new Site(model, head.block);
    return planOf(site.write([removeItem(site.text, site.whole)]));
  };
}

function addExtension(model: Model, coordinate: string, writeRest: Writer): Plan {
  const definition =
    coordinate === SCHEMA ? findDefinition(model, SCHEMA) : requireDefinition(model, coordinate);
  if (definition?.kind === 'directive') throw new Refusal('A directive cannot be extended.');
  const head =
    definition && definition.kind !== 'schema'
      ? `${keywordOf(definition.kind)} ${definition.name}`
      : 'schema';
  const write: Writer = (style) => `extend ${head}${writeRest(style)}`;
  const last = definition?.heads.at(-1);
  return planOf(last ? insertBlockAfter(model, last.block, write) : appendBlock(model, undefined, write));
}
