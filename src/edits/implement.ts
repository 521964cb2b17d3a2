import { findPart } from '../model/coordinates';
import { withAncestors } from '../model/inheritance';
import { describeKind } from '../model/kinds';
import type { Definition, Model } from '../model/model';
import type { Member } from '../model/parts';
import { implementersOf } from '../model/references';
import { checkType } from './checks';
import { type Edit, planOf, Refusal, requireDefinition, selecting, sequence } from './edit';
import { removeIfEmptied } from './writing/blocks';
import { appendAfterLast } from './writing/bracketedList';
import { appendDelimited, removeDelimited } from './writing/delimitedList';
import { appendMember, writeSignature } from './writing/members';
import { BlockWriter } from './writing/BlockWriter';

/** Makes a type implement an interface, with the parent interfaces and the fields that this requires. */
export function implement(typeName: string, interfaceName: string): Edit {
  return (model) => {
    const type = requireDefinition(model, typeName);
    const reason = whyNotImplement(model, type, interfaceName);
    if (reason !== undefined) throw new Refusal(reason);
    checkType(model, interfaceName, 'implements');
    const interfaces = withAncestors(model, interfaceName);
    const fields = model.dialect.inheritsFields ? [] : interfaces.flatMap(({ members }) => members);
    // Whatever implements an interface must also implement all that it implements.
    const steps = [type, ...implementersOf(model, typeName)].flatMap(({ name }) => [
      ...[interfaceName, ...interfaces.map((parent) => parent.name)].map((parent) =>
        listInterface(name, parent),
      ),
      inheritFields(name, fields),
    ]);
    return selecting(typeName, sequence(...steps))(model);
  };
}

export function whyNotImplement(model: Model, type: Definition, interfaceName: string): string | undefined {
  if (type.kind !== 'object' && type.kind !== 'interface') {
    return `\`${type.coordinate}\` is ${describeKind(type.kind)}. Only object types and interfaces can implement an interface.`;
  }
  if (type.interfaces.includes(interfaceName))
    return `\`${type.name}\` already implements \`${interfaceName}\`.`;
  if (withAncestors(model, interfaceName).includes(type))
    return `\`${type.name}\` would implement itself. Choose another interface.`;
  return undefined;
}

/** Takes an interface off a type's list. The fields stay. */
export function stopImplementing(typeName: string, interfaceName: string): Edit {
  return (model) => {
    const type = requireDefinition(model, typeName);
    const child = type.interfaces.find((name) =>
      model.definitions.get(name)?.interfaces.includes(interfaceName),
    );
    if (child !== undefined && child !== interfaceName) {
      throw new Refusal(
        `\`${typeName}\` implements \`${child}\`, which requires \`${interfaceName}\`. Remove \`${child}\` first.`,
      );
    }
    return selecting(typeName, unlistInterface(typeName, interfaceName))(model);
  };
}

export function unlistInterface(typeName: string, interfaceName: string): Edit {
  return (model) =>
    planOf(
      (model.definitions.get(typeName)?.heads ?? []).flatMap((head) => {
        const node = head.interfaces.find(({ name }) => name.value === interfaceName);
        if (!node) return [];
        const writer = new BlockWriter(model, head.block);
        return writer.write(
          removeIfEmptied(writer, head, writer.item(node)) ?? removeDelimited(writer, head.interfaces, node),
        );
      }),
    );
}

/** Adds an interface to a type's list and nothing else, unless it is there. */
export function listInterface(typeName: string, interfaceName: string): Edit {
  return (model) => {
    const { base, interfaces } = requireDefinition(model, typeName);
    if (interfaces.includes(interfaceName)) return planOf([]);
    const writer = new BlockWriter(model, base.block);
    const last = base.interfaces.at(-1);
    if (last) return planOf(writer.write(appendDelimited(writer, last, '&', interfaceName)));
    return planOf(writer.insertAfter(base.nameNode ?? base.node, ` implements ${interfaceName}`));
  };
}

/** Copies interfaces' fields into a type, but for those whose name it has. */
export function inheritFields(typeName: string, fields: readonly Member[]): Edit {
  return (model) => {
    const missing = new Map<string, Member>();
    for (const field of fields)
      if (!missing.has(field.name) && !findPart(model, `${typeName}.${field.name}`))
        missing.set(field.name, field);
    const [first, ...rest] = missing.values();
    if (!first) return planOf([]);
    const { base } = requireDefinition(model, typeName);
    const addFirst = planOf(appendMember(model, base, (style) => writeSignature(first, style)));
    // The first may open the braces. The others follow it in one step, since each step parses the type again.
    const addRest: Edit = (current) => {
      const { block, members } = requireDefinition(current, typeName).base;
      const writer = new BlockWriter(current, block);
      const entries = rest.map((field) => writeSignature(field, writer.style));
      const nodes = members.map(({ node }) => node);
      return planOf(writer.write(appendAfterLast(writer, nodes, entries, writer.style.separator) ?? []));
    };
    return rest.length === 0 ? addFirst : sequence(() => addFirst, addRest)(model);
  };
}
